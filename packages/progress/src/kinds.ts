import type { DynamicTextOptions, ProgressOptions, SpinnerOptions } from './options.js';
import type { Progress } from './task/progress.js';
import { Task } from './task/task.js';

/** A bar that fills, with the percentage, the count and the time left. Without a total it runs to and fro. */
export function bar(total?: number, options?: ProgressOptions): Progress {
  return new Task('bar', total, options);
}

/** The percentage and the count, as text. */
export function txt(total?: number, options?: ProgressOptions): Progress {
  return new Task('txt', total, options);
}

/** Like `txt`, with the elapsed and the estimated time, the speed and the memory in use. */
export function full(total?: number, options?: ProgressOptions): Progress {
  return new Task('full', total, options);
}

/** The count alone. */
export function counter(total?: number, options?: ProgressOptions): Progress {
  return new Task('counter', total, options);
}

/** A spinner with the count. */
export function loadBar(total?: number, options?: ProgressOptions): Progress {
  return new Task('loadBar', total, options);
}

/** A bar in which a short stretch runs to and fro. */
export function roundTrip(total?: number, options?: ProgressOptions): Progress {
  return new Task('roundTrip', total, options);
}

/** The percentage and the count, with a message that `messages` picks by the percentage. */
export function dynamicText(total?: number, options?: DynamicTextOptions): Progress {
  return new Task('dynamicText', total, options);
}

/** A spinner, for work that has no steps. */
export function spinner(message?: string, options?: SpinnerOptions): Progress {
  return new Task('spinner', undefined, { ...options, message });
}
