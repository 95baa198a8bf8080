import type { ProgressOptions } from './options.js';
import { logAbove } from './stage/stages.js';
import type { Progress } from './task/progress.js';
import { type Group, JOIN, type Task } from './task/task.js';

/** Bars and spinners that keep their order on the screen and can end together. */
export interface MultiProgress {
  /** Starts a bar or spinner under the others, and returns it. If it has no `io` of its own, it takes the group's. */
  add(progress: Progress): Progress;
  /** Writes a line above all live bars. */
  log(message: string): void;
  /** Finishes those that still run. */
  finish(): void;
  /** Fails those that still run. */
  fail(): void;
}

/** A group of bars and spinners. */
export function multi({ io }: Pick<ProgressOptions, 'io'> = {}): MultiProgress {
  const group: Group = { io, running: new Set() };
  return {
    add(progress) {
      if (!(JOIN in Object(progress))) throw new TypeError('add() takes a bar or a spinner, such as bar(10).');
      (progress as Task)[JOIN](group);
      return progress;
    },
    log: (message) => logAbove(io, message),
    finish() {
      for (const progress of group.running) progress.finish();
    },
    fail() {
      for (const progress of group.running) progress.fail();
    },
  };
}
