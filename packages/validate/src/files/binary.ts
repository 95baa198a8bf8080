import { filetypeinfo } from 'magic-bytes.js';

/** Names that `magic-bytes.js` lacks or has wrong, by its name for the format. */
const NAMES = new Map([
  ['heif', 'heif heic image/heif image/heic'],
  ['ico', 'ico image/x-icon image/vnd.microsoft.icon'],
  ['tif', 'tif tiff image/tiff'],
  ['tiff', 'tif tiff image/tiff'],
  ['wav', 'wav audio/wav audio/x-wav'],
  ['gz', 'gz tgz application/gzip application/x-gzip'],
  ['xz', 'xz application/x-xz'],
  ['tar.xz', 'tar.xz'],
]);
/** Its text formats, which binary data never is. */
const TEXT = /^(?:txt|svg|xml|json|eml|webvtt|subrip)$/i;

/** Formats that share a signature and differ in a word near the start. */
function byBrand(start: string): string | undefined {
  if (/^.{4}ftyp(?:hei[cxms]|hev[cx]|msf1)/s.test(start)) return NAMES.get('heif');
  if (/^.{4}ftypavis/s.test(start)) return 'avif image/avif';
  if (/^.{4}ftypM4A/s.test(start)) return 'm4a audio/mp4 audio/x-m4a';
  if (/^OggS.{1,24}OpusHead/s.test(start)) return 'opus ogg audio/ogg audio/opus';
  if (start[1] === 'E' && start.includes('B\ufffd\ufffdwebm')) return 'webm video/webm audio/webm';
  return undefined;
}

/** The extensions and media types of binary data. */
export function binaryTypes(head: Uint8Array, extension: string): string[] {
  const start = new TextDecoder().decode(head.subarray(0, 256));
  const brand = byBrand(start);
  if (brand) return brand.split(' ');
  let found = filetypeinfo(head).filter(({ typename }) => {
    if (typename === 'apng') return start.includes('acTL');
    // A transport stream is known by one byte, which each of its packets repeats.
    if (typename === 'mpeg') return head[0] === 0 || head[188] === head[0];
    return typename !== 'webm' && !TEXT.test(typename);
  });
  // All that is built on ZIP has one signature, as have the old Office formats.
  const container = found.find(({ typename }) => typename === 'zip' || typename === 'doc');
  if (container) {
    const isZip = container.typename === 'zip';
    if (isZip && extension === 'epub') return ['epub', 'application/epub+zip'];
    found = found.filter(({ typename }) => typename === extension);
    if (isZip && found.length === 0) found = [container];
  }
  return found.flatMap(({ typename, mime = '', extension: other = '' }) =>
    (NAMES.get(typename) ?? `${typename} ${mime} ${other.replace(/^\./, '')}`).toLowerCase().split(' '),
  );
}
