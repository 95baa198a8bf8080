import { hasKey, writeKey } from '@org/goutil/internal';
import { reportAt } from '../errors/report.js';
import { generalMessages } from '../messages/general.js';
import type { Node, Use } from '../plan/plan.js';
import type { Rule } from '../rules/definition.js';
import type { Bag } from '../values/kinds.js';
import { FAILED, type Run } from './run.js';
import { visit } from './walk.js';

const CONFIRMATION = '_confirmation';

const unknownKey: Use = {
  rule: { name: 'unknown', message: generalMessages.unknown, build: () => ({}) },
  source: 'unknown',
  args: Object.freeze([]),
  behaviour: {},
  references: [],
};

export function confirmationKey(node: Node): string {
  return node.key + CONFIRMATION;
}

function isUnknown(node: Node, key: string): boolean {
  if (node.declared?.has(key)) return false;
  return !(key.endsWith(CONFIRMATION) && node.declared?.get(key.slice(0, -CONFIRMATION.length))?.field.confirmed);
}

/** Keeps or rejects the keys that are not declared. It gives whether all is well. */
export function settleUnknown(node: Node, input: Bag, output: Bag | undefined, run: Run): boolean {
  const keeps = run.plan.definition.settings.unknown === 'keep';
  let ok = true;
  for (const key of Object.keys(input)) {
    if (!isUnknown(node, key) || input[key] === undefined) continue;
    if (keeps) {
      if (output) writeKey(output, key, input[key]);
      continue;
    }
    ok = false;
    reportAt(unknownKey, input[key], run, [...run.localPath(node.keys), key]);
    if (run.stopped) break;
  }
  return ok;
}

function visitKeys(node: Node, input: Bag, run: Run): unknown {
  const output: Bag = {};
  let ok = true;
  for (const child of node.children) {
    const { key } = child;
    const given = input[key];
    const value = visit(child, given === undefined || hasKey(input, key) ? given : undefined, run);
    if (value === FAILED) {
      ok = false;
      if (run.stopped) break;
    } else if (value !== undefined) writeKey(output, key, value);
  }
  if (run.plan.definition.settings.unknown !== 'strip' && (ok || !run.stopped)) {
    ok = settleUnknown(node, input, ok ? output : undefined, run) && ok;
  }
  if (!ok && !node.parent) run.reached = output;
  return ok ? output : FAILED;
}

function visitItems(item: Node, input: unknown[], run: Run): unknown {
  const output: unknown[] = new Array(input.length);
  const waits = run.replay?.waits;
  let ok = true;
  for (let index = 0; index < output.length; index++) {
    run.indices[item.wildcards - 1] = index;
    const value = visit(item, input[index], run);
    if (value !== FAILED) output[index] = value;
    else if (run.stopsItems(waits)) return FAILED;
    else ok = false;
  }
  return ok ? output : FAILED;
}

function visitValues(item: Node, input: Bag, run: Run): unknown {
  const output: Bag = {};
  const waits = run.replay?.waits;
  let ok = true;
  for (const key of Object.keys(input)) {
    run.indices[item.wildcards - 1] = key;
    const value = visit(item, input[key], run);
    if (value === FAILED) {
      if (run.stopsItems(waits)) return FAILED;
      ok = false;
    } else if (value !== undefined) writeKey(output, key, value);
  }
  return ok ? output : FAILED;
}

function visitChildren(container: unknown, run: Run, node: Node): unknown {
  if (run.mode === 'open') {
    run.reached = container as object;
    return FAILED;
  }
  const { holds } = node.field;
  if (holds === 'keys') return visitKeys(node, container as Bag, run);
  const [item] = node.children;
  // A scene never names a list without its items, so only a scene without paths gets here with none.
  if (!item) return holds === 'items' ? [] : {};
  return holds === 'items' ? visitItems(item, container as unknown[], run) : visitValues(item, container as Bag, run);
}

/** The step of a parent at which its children are checked. */
export const childrenRule: Rule = { name: 'children', build: () => ({ task: visitChildren }) };
