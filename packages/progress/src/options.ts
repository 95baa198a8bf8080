import type { Io } from '@org/goutil/internal/terminal';
import type { BarStyle } from './line/bar-styles.js';
import type { SpinnerStyle } from './line/spinner-styles.js';

/** Where a task stands. Times are in milliseconds, and what is not known is `undefined`. */
export interface ProgressState {
  readonly status: 'running' | 'finished' | 'failed' | 'stopped';
  readonly current: number;
  readonly total: number | undefined;
  /** From 0 to 100, and not rounded. */
  readonly percent: number | undefined;
  readonly elapsed: number;
  readonly remaining: number | undefined;
  /** Steps a second: smoothed while the task runs, and the average once it has ended. */
  readonly speed: number | undefined;
  readonly message: string;
}

/** Options of every kind of bar. */
export interface ProgressOptions {
  /** Text beside the bar. It may be styled; tags and other escape codes in it stay text. */
  message?: string | undefined;
  /** The line, with widgets such as `{@bar}` or `{@percent:4s}`, and colour tags. */
  format?: string | undefined;
  /** More widgets for `format`, by name. */
  widgets?: Readonly<Record<string, (state: ProgressState) => string | number>> | undefined;
  /** With `'bytes'`, counts and speeds read like `1.5 MiB`. */
  unit?: 'steps' | 'bytes' | undefined;
  /** The columns of `{@bar}`, which shrinks in a narrow terminal. The default is 24. */
  width?: number | undefined;
  /** How `{@bar}` looks. */
  barStyle?: BarStyle | undefined;
  /** How `{@spinner}` looks. */
  spinnerStyle?: SpinnerStyle | undefined;
  /** Leaves no line behind, unless the task fails. */
  clear?: boolean | undefined;
  /** The host. Progress goes to its `stderr`, and what is missing comes from the process. */
  io?: Partial<Io> | undefined;
}

/** Options of `dynamicText`. */
export interface DynamicTextOptions extends ProgressOptions {
  /** The message to show from each percentage on: `{ 0: 'preparing', 40: 'sending' }`. */
  messages?: Readonly<Record<number, string>> | undefined;
}

/** Options of `spinner`. */
export interface SpinnerOptions extends Omit<ProgressOptions, 'message'> {
  /** Keeps the spinner moving while the main thread is blocked, by drawing from a worker. */
  thread?: boolean | undefined;
}

/** Options of `track`. */
export interface TrackOptions extends ProgressOptions {
  /** How many items there are. The default is the iterable's `length` or `size`, if it has one. */
  total?: number | undefined;
}
