export const SAVE_AS_CSV = 'Save it as CSV, and check that file.';

const UTF_32 = 'This is UTF-32 text. Save it as UTF-8.';
const NOT_READABLE: [start: string, message: string][] = [
  ['PK\x03\x04', `This is a workbook or a ZIP archive. ${SAVE_AS_CSV}`],
  ['\xd0\xcf\x11\xe0', `This is a workbook. ${SAVE_AS_CSV}`],
  ['\x1f\x8b', 'This is compressed with gzip. Unpack it, or pipe it in through "gzip -dc".'],
  ['%PDF-', 'This is a PDF document. Export its data as CSV.'],
  ['\xff\xfe\0\0', UTF_32],
  ['\0\0\xfe\xff', UTF_32],
];

/** How many bytes the functions here need. */
export const SIGNATURE_LENGTH = 8;

/** Why a file that starts with these bytes cannot be read, if it is of a known other kind. */
export function whyUnreadable(head: Buffer): string | undefined {
  const start = head.toString('latin1', 0, SIGNATURE_LENGTH);
  return NOT_READABLE.find(([signature]) => start.startsWith(signature))?.[1];
}

/** The encoding that a byte order mark declares. */
export function markedEncoding(head: Buffer): string | undefined {
  if (head[0] === 0xef && head[1] === 0xbb && head[2] === 0xbf) return 'utf-8';
  if (head[0] === 0xff && head[1] === 0xfe) return 'utf-16le';
  return head[0] === 0xfe && head[1] === 0xff ? 'utf-16be' : undefined;
}

/** UTF-16 without a mark shows in its separators and line ends, each of which has one zero byte. */
export function unmarkedUtf16(head: Buffer): string | undefined {
  const sample = head.subarray(0, 1024);
  let even = 0;
  let odd = 0;
  for (const [at, byte] of sample.entries()) {
    if (byte === 0 && at % 2 === 0) even++;
    else if (byte === 0) odd++;
  }
  if (Math.abs(odd - even) * 16 <= sample.length) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}
