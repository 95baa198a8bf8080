import type { Readable } from 'node:stream';
import { setImmediate } from 'node:timers/promises';
import { type InputStream, sharedState } from '@org/goutil/internal/terminal';

/** The most bytes that one answer may have. */
export const LONGEST_ANSWER = 1024 * 1024;

const EVENTS = ['readable', 'end', 'close'];

/** Unused input of streams that have ended, and so take nothing back. */
const leftovers = (): WeakMap<object, Buffer> => sharedState('stdin-leftovers.v1', () => new WeakMap());

/**
 * One prompt's hold on stdin. What it does not use goes back into the stream,
 * so the stream itself is the queue that all prompts, and the app's own reads, share.
 */
export class Reader {
  readonly #stream: Readable;
  #wake: (() => void) | undefined;
  #givesText = false;
  readonly #onEvent = (): void => this.#wake?.();
  readonly #onError: (error: unknown) => void;

  constructor(stream: InputStream, onError: (error: unknown) => void) {
    this.#stream = stream as Readable;
    this.#onError = onError;
    stream.on('error', onError);
    for (const event of EVENTS) stream.on(event, this.#onEvent);
  }

  /** Whether nothing more will come. */
  get ended(): boolean {
    return !this.#stream.readable;
  }

  /** The bytes that have arrived, if any. */
  take(): Buffer | undefined {
    const leftover = leftovers().get(this.#stream);
    if (leftovers().delete(this.#stream)) return leftover;
    const chunk: string | Uint8Array | null = this.#stream.read();
    if (chunk === null) return undefined;
    this.#givesText = typeof chunk === 'string';
    if (typeof chunk === 'string') return Buffer.from(chunk, this.#encoding);
    return Buffer.from(chunk.buffer, chunk.byteOffset, chunk.byteLength);
  }

  /** Puts unused bytes first in the queue. */
  giveBack(bytes: Buffer): void {
    if (bytes.length === 0) return;
    if (this.ended) leftovers().set(this.#stream, bytes);
    else this.#stream.unshift(this.#givesText ? bytes.toString(this.#encoding) : bytes, this.#encoding);
  }

  /** Sets the function that is called whenever there may be more to take, or the stream ends. */
  listen(wake: () => void): void {
    this.#wake = wake;
  }

  /** Lets go of the stream, so that it does not keep the process alive. */
  async release(): Promise<void> {
    this.#wake = undefined;
    for (const event of EVENTS) this.#stream.off(event, this.#onEvent);
    // The stream reads ahead on the next tick, which would undo an earlier stop.
    await setImmediate();
    this.#stream.off('error', this.#onError);
    // process.stdin stops reading on this event. Calling pause() would also keep a later 'data' listener waiting.
    if (!this.#stream.readableFlowing) this.#stream.emit('pause');
    // That too happens on the next tick, and must not hit whoever reads next.
    await setImmediate();
  }

  get #encoding(): BufferEncoding {
    return this.#stream.readableEncoding ?? 'utf8';
  }
}
