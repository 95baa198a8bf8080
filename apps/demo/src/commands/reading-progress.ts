import type { Io } from '@org/gcli';
import type { Source } from '../read/source.js';

/** A quick check shows no bar, and does not load one. */
const QUIET_MS = 300;

type Bar = ReturnType<typeof import('@org/progress').bar>;

/** Shows how many bytes of the inputs have been read. */
export class ReadingProgress {
  readonly #io: Io;
  readonly #total: number | undefined;
  readonly #started = performance.now();
  #read = 0;
  #bar: Bar | undefined;

  constructor(sources: readonly Source[], io: Io) {
    this.#io = io;
    const areSized = sources.every(({ stats }) => stats?.isFile());
    this.#total = areSized ? sources.reduce((sum, { stats }) => sum + Number(stats?.size), 0) : undefined;
  }

  /** A source's bytes, counted as they are taken. */
  async *bytesOf(source: Source): AsyncGenerator<Uint8Array, void> {
    this.#bar?.setMessage(source.file);
    for await (const chunk of source.open()) {
      this.#io.signal?.throwIfAborted();
      if (!this.#bar && performance.now() - this.#started > QUIET_MS && this.#read > 0) {
        const { bar } = await import('@org/progress');
        this.#bar = bar(this.#total, { unit: 'bytes', clear: true, message: source.file, io: this.#io }).start();
      }
      this.#read += chunk.length;
      this.#bar?.advanceTo(this.#read);
      yield chunk;
    }
  }

  /** Writes a line to stderr, above the bar. */
  readonly log = (line: string): void => {
    if (this.#bar) this.#bar.log(line);
    else this.#io.stderr.write(`${line}\n`);
  };

  /** Runs the reading, and ends the bar as it ends. */
  async during<Result>(work: () => Promise<Result>): Promise<Result> {
    try {
      const result = await work();
      this.#bar?.finish();
      return result;
    } catch (error) {
      this.#bar?.fail();
      throw error;
    }
  }
}
