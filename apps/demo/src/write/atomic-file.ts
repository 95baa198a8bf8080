import { randomUUID } from 'node:crypto';
import { accessSync, closeSync, constants, fchmodSync, fsyncSync, openSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { toRefusal } from '../refusal.js';
import { hearSignals, removeLeftover, trackLeftover } from './leftovers.js';
import type { Target } from './target.js';

/** A file that is written under a temporary name, and takes its own only when it is whole. */
export class AtomicFile {
  readonly #target: Target;
  readonly #temporary: string;
  #descriptor: number | undefined;

  constructor(target: Target) {
    this.#target = target;
    this.#temporary = join(dirname(target.path), `.orgkit-${randomUUID()}.tmp`);
    this.#attempt(() => {
      if (target.stats) accessSync(target.path, constants.W_OK);
      trackLeftover(this.#temporary);
      this.#descriptor = openSync(this.#temporary, 'wx');
      if (target.stats) fchmodSync(this.#descriptor, Number(target.stats.mode));
    });
  }

  write(text: string): void {
    this.#attempt(() => writeFileSync(this.#descriptor as number, text));
  }

  /** Gives the files their names, once all of them are safely on disk. */
  static async commit(files: readonly AtomicFile[]): Promise<void> {
    for (const file of files) file.#attempt(() => fsyncSync(file.#descriptor as number));
    await hearSignals();
    for (const file of files) {
      file.#close();
      file.#attempt(() => renameSync(file.#temporary, file.#target.path));
    }
    for (const file of files) file.discard();
  }

  /** Removes what has not been committed. */
  discard(): void {
    this.#close();
    removeLeftover(this.#temporary);
  }

  #close(): void {
    if (this.#descriptor !== undefined) closeSync(this.#descriptor);
    this.#descriptor = undefined;
  }

  #attempt(step: () => void): void {
    try {
      step();
    } catch (error) {
      this.discard();
      throw toRefusal(error, `Cannot write ${this.#target.file}`);
    }
  }
}
