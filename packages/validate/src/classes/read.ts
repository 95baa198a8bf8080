import { readKey, writeKey } from '@org/goutil/internal';
import type { Plan } from '../plan/plan.js';
import type { Bag } from '../values/kinds.js';
import type { Blueprint } from './blueprint.js';
import type { Declaration } from './declarations.js';

export function readMember(holder: object, { access, property }: Declaration, { type }: Blueprint): unknown {
  return access?.get && holder instanceof type ? access.get(holder) : readKey(holder, property);
}

/** An instance as its rules see it: with private members, and with each member under its key in the input. */
export function viewOf(instance: object, blueprint: Blueprint, { root, references }: Plan): Bag {
  const view: Bag = { ...instance };
  // A spread leaves out getters.
  const wanted = [...(root.declared?.keys() ?? []), ...[...references.values()].map(({ keys }) => keys[0] as string)];
  for (const key of wanted) if (!blueprint.members.has(key)) writeKey(view, key, readKey(instance, key));
  for (const property of blueprint.renamed.keys()) writeKey(view, property, undefined);
  for (const [key, member] of blueprint.members) writeKey(view, key, readMember(instance, member, blueprint));
  return view;
}
