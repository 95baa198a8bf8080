import { isAscii } from 'node:buffer';
import { TextDecoder } from 'node:util';
import { Refusal } from '../../refusal.js';
import { quoted } from '../../wording.js';
import type { Note } from '../record.js';

/** Bytes that are not text in the encoding at hand. */
export class UndecodableError extends Error {
  /** The readable text of this chunk that comes before them. */
  readonly before: string;

  constructor(message: string, before: string) {
    super(message);
    this.before = before;
  }
}

/** Turns chunks of bytes into text. A call without a chunk ends the input. */
export type Decoder = (bytes?: Uint8Array) => string;

const OTHER_ENCODING = 'Save it as UTF-8, or name its encoding with --encoding.';
/** What an accented letter in UTF-8 looks like when it is read as Windows-1252. */
const MISREAD_UTF_8 = /Ã[¡-¿]/;

/** A decoder that refuses what is not valid in the encoding. */
export function strictDecoder(encoding: string): Decoder {
  let decoder: TextDecoder;
  try {
    decoder = new TextDecoder(encoding, { fatal: true });
  } catch {
    throw new Refusal(`${quoted(encoding)} is not an encoding. Examples: utf-8, windows-1251, gbk, shift_jis.`);
  }
  return (bytes) => {
    try {
      // Always as a stream: otherwise some Node versions read Windows-1252 as Latin-1, and lose the euro sign.
      return bytes ? decoder.decode(bytes, { stream: true }) : decoder.decode();
    } catch {
      const lossy = new TextDecoder(encoding).decode(bytes, { stream: true });
      // The chunk may start in the middle of a character, so its first three places do not count.
      const before = lossy.slice(0, Math.max(0, lossy.indexOf('\ufffd', 3)));
      throw new UndecodableError(`This is not valid ${decoder.encoding.toUpperCase()}. ${OTHER_ENCODING}`, before);
    }
  };
}

/** A decoder for text without a byte order mark. The first character beyond ASCII decides, however late it comes. */
export function guessingDecoder(note: Note): Decoder {
  let chosen: Decoder | undefined;
  let held: Uint8Array = new Uint8Array();
  return (bytes) => {
    if (chosen) return chosen(bytes);
    const fresh = bytes ? Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length) : Buffer.alloc(0);
    const all = held.length === 0 ? fresh : Buffer.concat([held, fresh]);
    const first = isAscii(all) ? all.length : all.findIndex((byte) => byte > 0x7f);
    if (first === all.length || (bytes && first + 4 > all.length)) {
      held = all.subarray(first);
      return all.toString('latin1', 0, first);
    }
    const isUtf8 = !all.toString('utf8', first, first + 4).startsWith('\ufffd') || all.includes('\ufffd', first);
    chosen = isUtf8 ? strictDecoder('utf-8') : windowsDecoder(note);
    return chosen(all) + (bytes ? '' : chosen());
  };
}

function windowsDecoder(note: Note): Decoder {
  note('This is not UTF-8, so it was read as Windows-1252. If that is wrong, name its encoding with --encoding.');
  const decodeChunk = strictDecoder('windows-1252');
  return (bytes) => {
    const text = decodeChunk(bytes);
    const misread = text.search(MISREAD_UTF_8);
    if (misread === -1) return text;
    throw new UndecodableError(`This mixes UTF-8 with another encoding. ${OTHER_ENCODING}`, text.slice(0, misread));
  };
}
