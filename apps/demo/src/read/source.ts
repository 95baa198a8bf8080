import { type BigIntStats, closeSync, createReadStream, fstatSync, openSync, readSync, statSync } from 'node:fs';
import { setImmediate } from 'node:timers/promises';
import { FORMATS, type Format, formatOf } from '../formats.js';
import { Refusal, refusalAt, toRefusal } from '../refusal.js';
import { SAVE_AS_CSV } from './text/signatures.js';

/** A file, or standard input, that exists and has not been opened yet. */
export interface Source {
  /** The name as the user typed it. */
  file: string;
  stats: BigIntStats | undefined;
  open(): AsyncIterable<Uint8Array>;
}

/**
 * Inode numbers can pass 2^53. Besides, after a plain `statSync` of a pipe, Node stops resolving symbolic links, and
 * the next `import()` may miss its package.
 */
export const EXACT = { bigint: true } as const;

const CHUNK_SIZE = 64 * 1024;

/** An ordinary file never keeps its reader waiting, so it is spared a stream and the threads behind one. */
async function* readChunks(path: string): AsyncGenerator<Uint8Array, void> {
  const descriptor = openSync(path, 'r');
  try {
    for (;;) {
      const chunk = Buffer.allocUnsafe(CHUNK_SIZE);
      const length = readSync(descriptor, chunk);
      if (length === 0) return;
      yield chunk.subarray(0, length);
      // Lets Ctrl-C be heard.
      await setImmediate();
    }
  } finally {
    closeSync(descriptor);
  }
}

/** Finds a file, so that a wrong name is reported before any work starts. */
export function fileSource(file: string, path: string): Source {
  try {
    const stats = statSync(path, EXACT);
    if (stats.isDirectory()) throw refusalAt(file, undefined, 'This is a folder. Name the files in it.');
    return { file, stats, open: () => (stats.isFile() ? readChunks(path) : createReadStream(path)) };
  } catch (error) {
    throw toRefusal(error, `Cannot read ${file}`);
  }
}

/** Standard input. If a file was redirected to it, that file's size and identity are known. */
export function stdinSource(stdin: NodeJS.ReadableStream & { fd?: number }): Source {
  return {
    file: 'stdin',
    stats: stdin.fd === undefined ? undefined : fstatSync(stdin.fd, EXACT),
    async *open() {
      for await (const chunk of stdin) yield typeof chunk === 'string' ? Buffer.from(chunk) : chunk;
    },
  };
}

/** The format of an input: the one given with `--input`, else that of its extension. */
export function inputFormat(file: string, given: Format | undefined): Format {
  const format = given ?? formatOf(file);
  if (format) return format;
  if (/\.(xls[xmb]?|ods|numbers)$/i.test(file)) throw refusalAt(file, undefined, `This is a workbook. ${SAVE_AS_CSV}`);
  throw new Refusal(`Cannot tell the format of ${file}. Add --input with one of ${FORMATS.join(', ')}.`);
}
