import type { Format } from '../formats.js';
import type { Field } from '../rules/field.js';

/** Why a record cannot be checked. It then fails like a record that broke a rule. */
export interface ReadProblem {
  field: string;
  rule: 'columns' | 'syntax' | 'decimal';
  message: string;
}

/** One record of a data file. */
export interface DataRecord {
  /** The line on which it starts, from 1. */
  line: number;
  value: unknown;
  problem?: ReadProblem | undefined;
  /** The record as the file has it, where that is not `value`. */
  original?(): unknown;
}

/** Records come a chunk at a time, since a promise for each one would cost more than checking it. */
export type Batches = AsyncGenerator<DataRecord[], void>;

export type DecimalMark = '.' | ',';

/** Says what was skipped or guessed. */
export type Note = (message: string) => void;

/** What a reader knows beside the text. */
export interface Reading {
  /** The file's name in messages. */
  file: string;
  format: Format;
  /** What the rules expect. Without them, a table's header is found by its shape. */
  fields?: readonly Field[] | undefined;
  decimal?: DecimalMark | undefined;
  encoding?: string | undefined;
  /** Whether values without rules will be missing from a file that is written. */
  dropsUnknown?: boolean;
  note: Note;
}
