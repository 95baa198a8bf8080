import type { Transform } from 'node:stream';

/** A bar, counter or spinner. */
export interface Progress {
  /** How many steps are done. */
  readonly current: number;
  /** How many steps there are, if that is known. */
  readonly total: number | undefined;
  /** Shows it. After it has ended, this starts it again from 0. */
  start(): this;
  /** Counts steps, 1 by default, and starts it if need be. */
  advance(steps?: number): void;
  /** Sets the count, and starts it if need be. */
  advanceTo(current: number): void;
  /** Changes the total. `undefined` makes it unknown. */
  setTotal(total: number | undefined): void;
  /** Changes the message. */
  setMessage(message: string): void;
  /** Writes a line above all live bars. */
  log(message: string): void;
  /** Ends it as a success, at its total and with a last message if one is given. */
  finish(message?: string): void;
  /** Ends it as a failure, where it stands. */
  fail(message?: string): void;
  /** Starts it, and gives a stream that counts the bytes that pass and ends it when they end. */
  through(): Transform;
}
