import { once } from 'node:events';
import { Dicer } from '@fastify/busboy';
import { checkFieldCount, checkFileCount, checkKeyDepth } from '../form.js';
import type { Limits } from '../options.js';
import { RequestError } from '../request-error.js';
import { decode, encodingOf } from './charset.js';
import { type BodyParser, joined } from './parser.js';
import { namelessPart, type PartHead, readPartHead } from './part.js';

interface Part {
  head?: PartHead;
  chunks: Buffer[];
}

/** The limits are looked at between slices, however large a chunk is. */
const SLICE = 64 * 1024;
const MAX_HEADER_BYTES = 16 * 1024;

function formOf(parts: Part[], encoding: string): FormData {
  const form = new FormData();
  for (const { head, chunks } of parts) {
    if (!head) throw namelessPart();
    const { name, fileName, type, charset } = head;
    if (fileName !== undefined) form.append(name, new File(chunks, fileName, { type }));
    else form.append(name, decode(joined(chunks), charset ? encodingOf(charset) : encoding));
  }
  return form;
}

/** Reads with Dicer, busboy's splitter: busboy itself skips malformed parts, and reads most charsets as UTF-8. */
export function multipartParser(boundary: string | undefined, encoding: string, limits: Limits): BodyParser {
  if (!boundary || boundary.length > 200) {
    throw new RequestError(400, 'The Content-Type of a multipart body needs a boundary of 1 to 200 characters.');
  }
  const parts: Part[] = [];
  const ends: Promise<unknown>[] = [];
  let files = 0;
  let fields = 0;
  let failure: unknown;
  const dicer = new Dicer({ boundary, maxHeaderSize: MAX_HEADER_BYTES } as Dicer.Config);
  const finished = new Promise((resolve) => dicer.on('finish', resolve).on('close', resolve));

  function fail(error: unknown): void {
    failure ??= error;
    // This drops the slices that are still waiting.
    dicer.destroy();
  }

  function readHead(headers: object): PartHead {
    const head = readPartHead(headers as Record<string, string[]>, encoding);
    checkKeyDepth(head.name, limits);
    // An untouched file input is no upload.
    if (head.fileName) checkFileCount(++files, limits);
    else checkFieldCount(++fields, limits);
    return head;
  }

  dicer.on('error', (cause) => {
    fail(new RequestError(400, 'The multipart body ends before its closing boundary.', { cause }));
  });
  dicer.on('part', (stream) => {
    if (!failure && parts.length > files + fields) fail(namelessPart());
    const part: Part = { chunks: [] };
    parts.push(part);
    // An error of a part is also one of the whole.
    ends.push(once(stream, 'end').catch(() => {}));
    stream.on('data', (chunk: Buffer) => part.chunks.push(chunk));
    stream.on('header', (headers) => {
      try {
        part.head = readHead(headers);
      } catch (error) {
        fail(error);
      }
    });
  });

  return {
    limit: limits.multipart,
    write(chunk) {
      for (let at = 0; at < chunk.length && dicer.writable; at += SLICE) {
        dicer.write(chunk.subarray(at, at + SLICE));
        if (failure) throw failure;
      }
    },
    async end() {
      dicer.end();
      await finished;
      if (!failure) await Promise.all(ends);
      if (failure) throw failure;
      return formOf(parts.splice(0), encoding);
    },
  };
}
