import type { Failure, Rejected } from './checker.js';
import type { Tally } from './tally.js';

/** Gathers failures while a check runs, and gives its result at the end. */
export interface Report {
  /** How many of the records that fail it must see. */
  readonly reasons: number;
  add(rejected: readonly Rejected[]): void;
  text(tally: Tally): AsyncIterable<string>;
  /** Frees what it holds. */
  close?(): void;
}

/** Makes a function that maps failures, batch after batch, until it has mapped `most` of them. */
export function firstFailures<Entry>(
  most: number,
  toEntry: (failure: Failure, rejected: Rejected) => Entry,
): (rejected: readonly Rejected[]) => Entry[] {
  let room = most;
  return (batch) => {
    const entries: Entry[] = [];
    for (const rejected of batch) {
      for (const failure of rejected.failures) {
        if (room-- <= 0) return entries;
        entries.push(toEntry(failure, rejected));
      }
    }
    return entries;
  };
}
