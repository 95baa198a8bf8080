import { randomUUID } from 'node:crypto';
import { closeSync, openSync, readSync, unlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { toRefusal } from '../refusal.js';

const MOST_IN_MEMORY = 1024 * 1024;

/** Keeps pieces of text that must wait for something that comes before them. Past a megabyte they wait on disk. */
export class Spool {
  readonly #inMemory: string[] = [];
  readonly #sizesOnDisk: number[] = [];
  #length = 0;
  #descriptor: number | undefined;

  add(text: string): void {
    this.#length += text.length;
    if (this.#length <= MOST_IN_MEMORY) {
      this.#inMemory.push(text);
      return;
    }
    try {
      const bytes = Buffer.from(text);
      writeFileSync(this.#descriptor ?? this.#open(), bytes);
      this.#sizesOnDisk.push(bytes.length);
    } catch (error) {
      throw toRefusal(error, `Cannot write a temporary file in ${tmpdir()}`);
    }
  }

  /** The pieces, in the order in which they were added. */
  async *pieces(): AsyncGenerator<string, void> {
    yield* this.#inMemory;
    let position = 0;
    for (const size of this.#sizesOnDisk) {
      const bytes = Buffer.allocUnsafe(size);
      position += readSync(this.#descriptor as number, bytes, 0, size, position);
      yield bytes.toString();
      // Lets Ctrl-C be heard.
      await setImmediate();
    }
  }

  close(): void {
    if (this.#descriptor !== undefined) closeSync(this.#descriptor);
    this.#descriptor = undefined;
  }

  /** The file loses its name at once, so nothing stays behind however the process ends. */
  #open(): number {
    const path = join(tmpdir(), `orgkit-${randomUUID()}`);
    this.#descriptor = openSync(path, 'wx+', 0o600);
    unlinkSync(path);
    return this.#descriptor;
  }
}
