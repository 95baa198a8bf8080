import { report } from '../errors/report.js';
import type { Condition, Node, Reference } from '../plan/plan.js';
import { isEmpty, isVacant } from '../values/kinds.js';
import { lookUp } from './probe.js';
import { FAILED, type Run } from './run.js';
import { apply, resume } from './walk.js';

function applies({ trigger, references }: Condition, run: Run): boolean {
  if (references.length === 0) return true;
  // Only exclusion changes what a reference sees. Leaving out the rest lets two fields require each other.
  const wantsValue = run.mode === 'value' || run.mode === 'open';
  if (run.mode === 'default' || (wantsValue && trigger.effect !== 'exclude')) return false;
  const holds = (path: string): boolean => {
    const { keys, field } = run.plan.references.get(path) as Reference;
    return trigger.test(lookUp(keys, run).value, field);
  };
  return trigger.every ? references.every(holds) : references.some(holds);
}

function firstThatApplies(conditions: Condition[], run: Run): Condition | undefined {
  for (const condition of conditions) if (applies(condition, run)) return condition;
  return undefined;
}

/** Settles exclusion and prohibition, which concern any value, and then goes on as for other fields. */
export function admit(node: Node, value: unknown, run: Run): unknown {
  const { field } = node;
  if (firstThatApplies(field.exclude, run) || (field.sometimes && value === undefined)) return undefined;
  const prohibition = firstThatApplies(field.prohibit, run);
  if (prohibition)
    return isEmpty(value) && field.whenEmpty !== 'check' ? undefined : report(prohibition, value, run, node);
  return isVacant(value) ? settle(node, 0, value, run) : resume(node, 0, value, run, false);
}

/** Sends the default through the rules of its field. */
export function takeDefault(node: Node, run: Run): unknown {
  const outer = run.defaulting;
  const value = node.field.fallback?.make();
  run.defaulting = node;
  const output = isVacant(value) ? settle(node, 0, value, run) : resume(node, 0, value, run, false);
  run.defaulting = outer;
  return output;
}

/** The blank text as the rules leave it, or `FAILED` if they refuse it. They report nothing. */
function tryBlank(node: Node, from: number, blank: string, run: Run): unknown {
  const trial = run.fork(run.mode, run.indices);
  trial.defaulting = run.defaulting;
  return resume(node, from, blank, trial, false);
}

/** Runs the few rules that also judge an empty value. */
function checkEmpty(node: Node, value: unknown, output: unknown, run: Run): unknown {
  let failed = false;
  for (const step of node.field.steps) {
    if (!step.behaviour.runsOnEmpty || (failed && step.needsSuccess)) continue;
    if (apply(step, value, run, node) !== FAILED) continue;
    if (step.final || run.stopped) return FAILED;
    failed = true;
  }
  return failed ? FAILED : output;
}

/** Checks the children of an empty implied parent as absent. It is output only if one of them is. */
function descend(node: Node, run: Run): unknown {
  if (node.field.holds !== 'keys') return undefined;
  const output = resume(node, 0, {}, run, false);
  return output === FAILED || Object.keys(output as object).length > 0 ? output : undefined;
}

/** Whether this is the root of a schema that an item of a list nests. Like the item, it is never dropped. */
function standsForItem(node: Node, { mount }: Run): boolean {
  return (
    !node.parent &&
    mount !== undefined &&
    (mount.node.parent?.field.holds === 'items' || standsForItem(mount.node, mount.run))
  );
}

/** Settles presence for a vacant value, which was given or which the step before the one at `from` has left. */
export function settle(node: Node, from: number, value: unknown, run: Run): unknown {
  const { field } = node;
  const absent = value === undefined;
  const empty = !Array.isArray(value);
  const isDefault = run.defaulting === node;
  if (absent && field.sometimes) return undefined;
  if (absent && field.present) return report(field.present, value, run, node);
  if (!absent && field.filled) return report(field.filled, value, run, node);
  if (!(value === null && field.nullable)) {
    if (empty && field.fallback && !isDefault) return takeDefault(node, run);
    const requirement = firstThatApplies(field.require, run);
    if (requirement) return report(requirement, value, run, node);
  }
  if (!empty || (isDefault && typeof value === 'string')) return resume(node, from, value, run, false);

  const checked =
    field.whenEmpty === 'check' || standsForItem(node, run) || (field.whenEmpty === 'checkGiven' && !absent);
  if (field.keepsBlank && typeof value === 'string' && (field.nullable || !checked)) {
    const waits = run.replay?.waits;
    const kept = tryBlank(node, from, value, run);
    if (kept !== FAILED || run.replay?.waits !== waits) return kept;
  }
  if (field.nullable && (!absent || checked)) return checkEmpty(node, value, null, run);
  if (checked || isDefault) return resume(node, from, value, run, false);
  return field.whenEmpty === 'descend' ? descend(node, run) : checkEmpty(node, value, undefined, run);
}
