// The reference engine. It walks the plan and calls the closures of its steps. Generated code hands over to it for
// whatever it does not unroll, so the two cannot differ in policy.
import { report } from '../errors/report.js';
import type { Field, Node, Step } from '../plan/plan.js';
import { isObject, isVacant, startsWithInk } from '../values/kinds.js';
import { admit, settle } from './presence.js';
import { FAILED, type Run } from './run.js';

/** Whether the value has the type and is not vacant. Most have, which spares them the call of their first step. */
function isAlready(type: Field['firstType'], value: unknown): boolean {
  if (typeof value === 'string') return type === 'string' && startsWithInk(value);
  if (typeof value === 'number')
    return type === 'int' ? Number.isSafeInteger(value) : type === 'number' && Number.isFinite(value);
  return type === 'bool' ? typeof value === 'boolean' : type === 'object' && isObject(value);
}

/** Checks one field. It gives the output, `undefined` for none, or `FAILED`. */
export function visit(node: Node, value: unknown, run: Run): unknown {
  const { gated, steps } = node.field;
  if (gated) return admit(node, value, run);
  if (isAlready(node.field.firstType, value)) return steps.length === 1 ? value : resume(node, 1, value, run, false);
  return isVacant(value) ? settle(node, 0, value, run) : resume(node, 0, value, run, false);
}

function isSkipped(step: Step, run: Run): boolean {
  return run.mode !== 'full' && step.skippedIn.includes(run.mode);
}

/** Runs one step, reports its failure, and gives the next value or `FAILED`. */
export function apply(step: Step, value: unknown, run: Run, node: Node): unknown {
  if (step.kind === 'convert') {
    const next = step.run(value, run, node, step);
    const refused = next === undefined || (step.strict && next !== value && !run.defaulting);
    return refused ? report(step, value, run, node) : next;
  }
  if (isSkipped(step, run)) return value;
  if (step.kind === 'task') return step.run(value, run, node, step);
  return step.run(value, run, node, step) ? value : report(step, value, run, node);
}

/** Runs the field's steps from the one at `from`. `failed` says that an earlier one has failed. */
export function resume(node: Node, from: number, given: unknown, run: Run, failed: boolean): unknown {
  const { steps } = node.field;
  let value = given;
  for (let at = from; at < steps.length; at++) {
    const step = steps[at] as Step;
    if (step.kind === 'test') {
      if (isSkipped(step, run) || step.run(value, run, node, step)) continue;
      return reject(node, at, value, run);
    }
    if (failed && step.needsSuccess) continue;
    const next = apply(step, value, run, node);
    if (next === FAILED) return afterFailure(node, at, value, run);
    value = next;
    if (step.mayEmpty && isVacant(value)) return failed ? FAILED : settle(node, at + 1, value, run);
  }
  return failed ? FAILED : value;
}

/** Goes on after the step at `at` has failed, if every failure is wanted. */
export function afterFailure(node: Node, at: number, value: unknown, run: Run): unknown {
  return (node.field.steps[at] as Step).final || run.stopped ? FAILED : resume(node, at + 1, value, run, true);
}

/** Reports that the step at `at` refused the value, and goes on as after any failure. */
export function reject(node: Node, at: number, value: unknown, run: Run): unknown {
  report(node.field.steps[at] as Step, value, run, node);
  return afterFailure(node, at, value, run);
}
