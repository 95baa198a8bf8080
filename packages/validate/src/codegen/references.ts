import { FAILED } from '../engine/run.js';
import type { Condition, Field, Node, Reference } from '../plan/plan.js';
import { type Code, join, js } from './code.js';
import type { Scope } from './scope.js';

/** Whether the output of a field that passed is just what a reference to it sees. */
export function showsItsValue({ field }: Node): boolean {
  const filtersBlank = field.keepsBlank && field.steps.some(({ mayEmpty }) => mayEmpty);
  return field.holds === 'nothing' && field.links.length === 0 && field.prohibit.length === 0 && !filtersBlank;
}

/** The variable that holds a referenced field, if that has been checked earlier and is in sight. */
export function inSight(
  path: string,
  { plan, outputs }: Scope,
): { output: Code; field: Field | undefined } | undefined {
  const { keys, node, field } = plan.references.get(path) as Reference;
  const output =
    keys.length === node.keys.length && keys.every((key, at) => key === node.keys[at]) && outputs.get(node);
  return output ? { output, field } : undefined;
}

/** An expression that is false only if none of the conditions applies. `undefined` if only the walk can tell. */
export function mayApply(conditions: readonly Condition[], scope: Scope): Code | undefined {
  const tests: Code[] = [js`false`];
  for (const { trigger, references } of conditions) {
    const others = references.flatMap((path) => inSight(path, scope) ?? []);
    if (others.length === 0 || others.length < references.length) return undefined;
    const each = others.map(
      ({ output, field }) => js`(${output} === ${FAILED} || ${trigger.test}(${output}, ${field}))`,
    );
    tests.push(join(each, trigger.every ? js` && ` : js` || `));
  }
  return js`(${join(tests, js` || `)})`;
}
