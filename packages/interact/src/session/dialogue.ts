import { LONGEST_ANSWER } from '../input/reader.js';
import { PromptError } from '../prompt-error.js';
import type { Reply } from '../question.js';
import type { Ending } from '../render/frame.js';

/** The I/O of one prompt. */
export interface Dialogue<Value> {
  /** Asks, with what was wrong the last time. It gives `undefined` at the end of input. */
  ask(problem: string | undefined): Promise<Reply<Value> | undefined>;
  /** Says that the validator takes its time. */
  showChecking?(): void;
  close(ending: Ending): void;
}

/** Ends a prompt from the outside, with this error. */
export type Fail = (error: unknown) => void;

export function tooLong(): PromptError {
  return new PromptError('invalid', `The answer is longer than ${LONGEST_ANSWER / 1024 / 1024} MiB.`);
}

export function cancelledBy(cause: string): PromptError {
  return new PromptError('cancelled', `The prompt was cancelled by ${cause}.`);
}
