/** Each text format: its extensions and media types. */
const FORMATS = [
  'txt text log text/plain',
  'csv text/csv application/csv',
  'tsv text/tab-separated-values',
  'md markdown text/markdown',
  'html htm text/html',
  'css text/css',
  'js mjs text/javascript application/javascript',
  'json application/json',
  'jsonl ndjson application/jsonl application/x-ndjson',
  'xml application/xml text/xml',
  'yaml yml application/yaml text/yaml',
  'toml application/toml',
  'sql application/sql',
  'ics text/calendar',
  'vcf text/vcard',
  'vtt text/vtt',
  'srt application/x-subrip',
  'eml message/rfc822',
];
/** Formats that may be all text, and yet have a signature. */
const SIGNED: [string, string][] = [
  ['%PDF-', 'pdf application/pdf'],
  ['{\\rtf', 'rtf application/rtf text/rtf'],
  ['%!PS', 'ps eps application/postscript'],
];
// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what tells binary data from text
const BINARY = /[\0-\b\v\x0e-\x1a\x1c-\x1f]/;
const SVG = /^(?:\s*<(?:\?[^>]*|!--(?:(?!-->)[\s\S])*--|!DOCTYPE[^>[]*(?:\[[^\]]*\]\s*)?)>)*\s*<(?:\w+:)?svg[\s/>]/;

/** The start of a file as text, if it is text. Any charset will do, since only its ASCII is looked at. */
export function asText(head: Uint8Array): string | undefined {
  const [first, second] = head;
  const encoding =
    first === 0xff && second === 0xfe ? 'utf-16le' : first === 0xfe && second === 0xff ? 'utf-16be' : 'utf-8';
  const text = new TextDecoder(encoding).decode(head);
  // JPEG and MP3 start with 0xff, and no text does.
  return BINARY.test(text) || (first === 0xff && encoding === 'utf-8') ? undefined : text;
}

/** Text has no signature to go by, so it is each text format that its claimed type or its extension says. */
export function textTypes(text: string, claimed: string, extension: string): string[] {
  const signed = SIGNED.find(([start]) => text.startsWith(start));
  if (signed) return signed[1].split(' ');
  const types = FORMATS.map((format) => format.split(' '))
    .filter((names) => names.includes(claimed) || names.includes(extension))
    .flat();
  if (/^text\/|^application\/.*\+(?:json|xml)$/.test(claimed)) types.push(claimed);
  if (SVG.test(text)) types.push('svg', 'image/svg+xml');
  return types;
}
