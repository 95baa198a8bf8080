import { isUtf8 } from 'node:buffer';
import { quoted, RequestError } from '../request-error.js';

/** The standard name of a charset. One that is not known is refused. */
export function encodingOf(charset: string | undefined): string {
  if (charset === undefined || charset === 'utf-8' || charset === 'UTF-8') return 'utf-8';
  try {
    return new TextDecoder(charset).encoding;
  } catch (cause) {
    throw new RequestError(415, `The charset ${quoted(charset)} is not supported. Send UTF-8.`, { cause });
  }
}

/** Bytes as text. Bytes that the encoding does not have are refused, never replaced. */
export function decode(bytes: Buffer, encoding: string): string {
  if (encoding === 'utf-8' && isUtf8(bytes)) return bytes.toString();
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch (cause) {
    throw new RequestError(400, `The body is not valid ${encoding.toUpperCase()} text.`, { cause });
  }
}

/** As `decode`, for a whole body: a byte order mark wins over the header, and is dropped. */
export function decodeBody(bytes: Buffer, encoding: string): string {
  const mark = bytes.length < 2 ? 0 : bytes.readUInt16BE(0);
  if (mark === 0xefbb && bytes[2] === 0xbf) return decode(bytes.subarray(3), 'utf-8');
  return decode(bytes, mark === 0xfffe ? 'utf-16le' : mark === 0xfeff ? 'utf-16be' : encoding);
}

/** Text whose characters stand for bytes, some of them written as `%XX`. */
export function percentDecode(latin1: string, encoding: string): string {
  const bytes = latin1.replace(/%([\da-f]{2})/gi, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)));
  return decode(Buffer.from(bytes, 'latin1'), encoding);
}
