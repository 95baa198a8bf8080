import type { Run } from '../engine/run.js';
import type { Node, Plan } from '../plan/plan.js';
import { type Code, join, js, variable } from './code.js';

/** What the code for a field may rely on where it stands. */
export interface Scope {
  plan: Plan;
  /** Only the verdict is wanted, so any failure returns at once. */
  verdictOnly: boolean;
  /** Whether somebody will read the output. */
  builds: boolean;
  /** The loop variables of the lists around. */
  indices: readonly Code[];
  /** The variables that hold the outputs of earlier fields in sight. */
  outputs: ReadonlyMap<Node, Code>;
  /** An expression for the run, which is made only when first needed. */
  startRun: Code;
  /** A new name for a variable or a label. */
  fresh(): Code;
}

/** The names in the code of one field. */
export interface FieldNames {
  value: Code;
  output: Code;
  /** Leaves for the walk, which `takeOver` enters at some point of the field. */
  handOver(takeOver: TakeOver): Code;
  /** Leaves with the field failed, and its issues reported. */
  fail: Code;
}

export type TakeOver = (value: unknown, run: Run) => unknown;

export function nameMaker(): () => Code {
  let serial = 0;
  return () => variable(serial++);
}

/** An expression for the run, with its indices brought up to date. */
export function currentRun({ startRun, indices }: Scope): Code {
  return js`(${join([startRun, ...indices.map((index, depth) => js`run.indices[${depth}] = ${index}`), js`run`], js`, `)})`;
}
