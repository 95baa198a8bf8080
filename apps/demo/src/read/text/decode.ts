import { refusalAt, toRefusal } from '../../refusal.js';
import type { Reading } from '../record.js';
import { type Decoder, guessingDecoder, strictDecoder, UndecodableError } from './decoder.js';
import { countLineEnds } from './lines.js';
import { takeAtLeast } from './peek.js';
import { markedEncoding, SIGNATURE_LENGTH, unmarkedUtf16, whyUnreadable } from './signatures.js';

type Decoding = Pick<Reading, 'file' | 'encoding' | 'note'>;

/** Chunks of text, none of which ends between the two halves of a CRLF. */
export type Text = AsyncGenerator<string, void>;

/** Enough bytes to tell the encoding, or one short line, after which somebody may be waiting for an answer. */
async function readHead(chunks: AsyncIterator<Uint8Array>): Promise<Buffer> {
  const first = Buffer.concat(await takeAtLeast(chunks, 1));
  if (first.at(-1) === 0x0a) return first;
  return Buffer.concat([first, ...(await takeAtLeast(chunks, SIGNATURE_LENGTH - first.length))]);
}

function chooseDecoder(head: Buffer, { file, encoding, note }: Decoding): Decoder {
  const reason = whyUnreadable(head);
  if (reason) throw refusalAt(file, undefined, reason);
  const known = markedEncoding(head) ?? encoding;
  if (known !== undefined) return strictDecoder(known);
  const utf16 = unmarkedUtf16(head);
  if (!utf16) return guessingDecoder(note);
  note(`This has no byte order mark, and was read as ${utf16.toUpperCase()}.`);
  return strictDecoder(utf16);
}

/** A file's bytes as text. It refuses a file that is not text, or has bytes that its encoding lacks. */
export async function* decode(bytes: AsyncIterable<Uint8Array>, decoding: Decoding): Text {
  const chunks = bytes[Symbol.asyncIterator]();
  let line = 1;
  let heldReturn = '';
  try {
    let chunk: Uint8Array | undefined = await readHead(chunks);
    const decodeChunk = chooseDecoder(chunk as Buffer, decoding);
    for (; ; chunk = (await chunks.next()).value) {
      const decoded: string = heldReturn + decodeChunk(chunk);
      heldReturn = chunk && decoded.endsWith('\r') ? '\r' : '';
      const text = heldReturn ? decoded.slice(0, -1) : decoded;
      line += countLineEnds(text);
      if (text !== '') yield text;
      if (!chunk) break;
    }
  } catch (error) {
    if (!(error instanceof UndecodableError)) throw toRefusal(error, `Cannot read ${decoding.file}`);
    throw refusalAt(decoding.file, line + countLineEnds(heldReturn + error.before), error.message);
  } finally {
    await chunks.return?.();
  }
}

/** As `decode`, and refuses a file that holds nothing but spaces. */
export async function* decodeFilled(bytes: AsyncIterable<Uint8Array>, decoding: Decoding): Text {
  let isBlank = true;
  for await (const text of decode(bytes, decoding)) {
    isBlank &&= text.trim() === '';
    yield text;
  }
  if (isBlank) throw refusalAt(decoding.file, undefined, 'This file is empty. Save or export it again.');
}
