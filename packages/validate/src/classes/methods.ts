import { writeKey } from '@org/goutil/internal';
import { lateValidator } from '../builder/late-rules.js';
import { lookUp } from '../engine/probe.js';
import type { Run } from '../engine/run.js';
import { isAsyncFunction, type RuleFunction } from '../rules/custom.js';
import type { Rule } from '../rules/definition.js';
import type { Bag } from '../values/kinds.js';
import type { Blueprint } from './blueprint.js';
import { makeFrom } from './write.js';

const drafts = /* @__PURE__ */ new WeakMap<Run, unknown>();

/** The instance that is being checked, or where the input is plain data, one that holds its converted values. */
function receiverOf({ origin }: Run, blueprint: Blueprint): unknown {
  if (origin.input instanceof blueprint.type) return origin.input;
  if (!drafts.has(origin)) {
    const data: Bag = {};
    for (const key of origin.plan.root.declared?.keys() ?? []) {
      const { value } = lookUp([key], origin);
      if (value !== undefined) writeKey(data, key, value);
    }
    drafts.set(origin, makeFrom(data, blueprint, 'draft'));
  }
  return drafts.get(origin);
}

function methodRule(name: string, async: boolean, blueprint: Blueprint): Rule {
  return lateValidator(name, async, (run) => {
    const receiver = receiverOf(run, blueprint) as Record<string, RuleFunction>;
    return (receiver[name] as RuleFunction).bind(receiver);
  });
}

/** A rule for each method of the class. A subclass's come last, and so win. */
export function methodRules(blueprint: Blueprint): Rule[] {
  return blueprint.lineage
    .flatMap((prototype) => Object.entries(Object.getOwnPropertyDescriptors(prototype)))
    .filter(
      ([name, { value }]) => typeof value === 'function' && name !== 'constructor' && /^_*[^\s|:_][^\s|:]*$/.test(name),
    )
    .map(([name, { value }]) => methodRule(name, isAsyncFunction(value), blueprint));
}
