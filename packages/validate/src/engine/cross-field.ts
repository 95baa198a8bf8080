import { report } from '../errors/report.js';
import type { Node, Reference, Step } from '../plan/plan.js';
import type { Comparison } from '../rules/definition.js';
import { areEqual } from '../values/equality.js';
import { confirmationKey } from './children.js';
import { lookUp } from './probe.js';
import { FAILED, type Run } from './run.js';

/** The task of a comparison, which is skipped if the other field failed its own rules. */
export function compareWith({ reference, test }: Comparison): Step['run'] {
  return (value, run, node, step) => {
    const { keys, field } = run.plan.references.get(reference) as Reference;
    const other = lookUp(keys, run);
    if (test(value, other.value, field)) return value;
    if (other.verdict === 'passed') return report(step, value, run, node);
    if (other.verdict === 'failed') return value;
    run.replay?.wait();
    return FAILED;
  };
}

/** Compares a field with `<key>_confirmation`, both as given. */
export function confirm(value: unknown, run: Run, node: Node, step: Step): unknown {
  const parent = lookUp(node.keys.slice(0, -1), run);
  return areEqual(parent.child(node.key).given, parent.child(confirmationKey(node)).given)
    ? value
    : report(step, value, run, node);
}
