import type { Io, Validator } from '@org/goutil/internal/terminal';
import type { Key } from './input/keys.js';
import type { Theme } from './render/theme.js';

/** What every prompt accepts. `Value` is the answer as given, and `Output` what a schema makes of it. */
export interface PromptOptions<Value, Output = Value> {
  /** A function that returns `true` or a message, or a Standard Schema, whose output becomes the result. */
  validate?: Validator<Value, Output> | undefined;
  /** How many answers a person may try before the prompt rejects. By default there is no limit. */
  maxTries?: number | undefined;
  /** The host. What is missing comes from the process. */
  io?: Partial<Io> | undefined;
}

export const REQUIRED = 'A value is required.';

export interface Answer<Value> {
  value: Value;
  /** What stays on the screen, if that is not the value. It may be styled. */
  label?: string;
  /** Refuses the answer, though the validator may give its own reason first. */
  problem?: string;
}

/** An answer, or why the input is none. */
export type Reply<Value> = Answer<Value> | { problem: string };

/** The part of a frame between the message and the footer. */
export interface Body {
  lines: string[];
  /** Where the cursor stands in the first line. Without it the cursor is hidden. */
  cursorColumn?: number;
  /** Tips for the footer, the most useful first. */
  tips?: string[];
}

/** The room that a body may take. */
export interface Room {
  columns: number;
  rows: number;
}

/** One kind of prompt, without any I/O: a state machine over keys, a way to draw it, and a parser for whole lines. */
export interface Question<Value, State = unknown> {
  start: State;
  press(state: State, key: Key, room: () => Room): State;
  /** The reply, if this key gives one. */
  submit(state: State, key: Key): Reply<Value> | undefined;
  /** Whether Ctrl-D edits, rather than ends the input. */
  holdsText?(state: State): boolean;
  render(state: State, theme: Theme, room: Room): Body;

  /** What follows the message where nothing can be redrawn. */
  plainSuffix(): string;
  parse(line: string): Reply<Value>;

  /** The answer at the end of input. */
  fallback: Reply<Value> | undefined;
  /** Refuses an answer that a schema turns into `undefined`. */
  needsValue?: boolean;
  /** A `secret` is never echoed, and `key` needs no Enter, so both read keys even where nothing can be redrawn. */
  takes?: 'secret' | 'key';
}
