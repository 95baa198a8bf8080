import type { Transform } from 'node:stream';
import { quoted, RequestError } from '../request-error.js';
import type { ChunkSink, Source } from '../sources/source.js';
import type { BodyParser } from './parser.js';

const UNZIPPERS = new Map<string, 'createGunzip' | 'createInflate' | 'createBrotliDecompress'>([
  ['gzip', 'createGunzip'],
  ['x-gzip', 'createGunzip'],
  ['deflate', 'createInflate'],
  ['br', 'createBrotliDecompress'],
]);

export function checkSize(bytes: number, limit: number, when = ''): void {
  if (bytes > limit) throw new RequestError(413, `The body is larger than ${limit} bytes${when}.`);
}

function declaredLength(source: Source): number | undefined {
  const header = source.header('content-length');
  if (header === undefined) return undefined;
  if (/^\d+$/.test(header)) return Number(header);
  throw new RequestError(400, `The Content-Length ${quoted(header)} is not a number of bytes.`);
}

function unzipperFor(header: string | undefined): Transform | undefined {
  const encoding = header?.trim().toLowerCase();
  if (!encoding || encoding === 'identity') return undefined;
  const create = UNZIPPERS.get(encoding);
  if (create) return process.getBuiltinModule('node:zlib')[create]();
  throw new RequestError(415, `The Content-Encoding ${quoted(encoding)} is not supported. Use gzip, deflate or br.`);
}

/**
 * Feeds a body to its parser, and settles with the value, or with `undefined` if no byte came.
 * Nothing is opened before the first byte: the headers of a request without a body cannot be wrong.
 */
export class BodyStream implements ChunkSink {
  readonly #source: Source;
  readonly #open: () => BodyParser;
  readonly #resolve: (value: unknown) => void;
  readonly #reject: (error: unknown) => void;
  readonly #declared: number | undefined;
  readonly #stop: () => void;
  #parser: BodyParser | undefined;
  #unzipper: Transform | undefined;
  #received = 0;
  #failed = false;

  constructor(
    source: Source,
    open: () => BodyParser,
    resolve: (value: unknown) => void,
    reject: (error: unknown) => void,
  ) {
    this.#source = source;
    this.#open = open;
    this.#resolve = resolve;
    this.#reject = reject;
    this.#declared = declaredLength(source);
    if (this.#declared) this.#start();
    this.#stop = source.pipe(this);
  }

  write(chunk: Uint8Array): void {
    if (this.#failed || chunk.length === 0) return;
    try {
      const parser = this.#parser ?? this.#start();
      this.#received += chunk.length;
      checkSize(this.#received, parser.limit);
      if (this.#received > (this.#declared ?? Infinity)) throw this.#wrongLength('longer');
      if (this.#unzipper) this.#unzipper.write(chunk);
      else parser.write(chunk);
    } catch (error) {
      this.fail(error);
    }
  }

  end(): void {
    if (this.#failed) return;
    if (this.#received < (this.#declared ?? 0)) this.fail(this.#wrongLength('shorter'));
    else if (this.#unzipper) {
      const finish = (): void => this.#finish();
      if (this.#unzipper.readableEnded) finish();
      else this.#unzipper.on('end', finish).end();
    } else this.#finish();
  }

  fail(error: unknown): void {
    if (this.#failed) return;
    this.#failed = true;
    this.#parser = undefined;
    this.#stop();
    this.#unzipper?.destroy();
    this.#reject(error);
  }

  #start(): BodyParser {
    const parser = this.#open();
    checkSize(this.#declared ?? 0, parser.limit);
    this.#parser = parser;
    this.#unzipper = unzipperFor(this.#source.header('content-encoding'));
    if (this.#unzipper) this.#feedFrom(this.#unzipper, parser);
    return parser;
  }

  #feedFrom(unzipper: Transform, parser: BodyParser): void {
    let size = 0;
    unzipper.on('error', (cause) => this.fail(new RequestError(400, 'The body cannot be unzipped.', { cause })));
    unzipper.on('data', (chunk: Buffer) => {
      try {
        size += chunk.length;
        checkSize(size, parser.limit, ' once it is unzipped');
        parser.write(chunk);
      } catch (error) {
        this.fail(error);
      }
    });
  }

  #finish(): void {
    try {
      this.#resolve(this.#parser?.end());
    } catch (error) {
      this.fail(error);
    }
  }

  #wrongLength(how: string): RequestError {
    return new RequestError(400, `The body is ${how} than its Content-Length of ${this.#declared} bytes.`);
  }
}
