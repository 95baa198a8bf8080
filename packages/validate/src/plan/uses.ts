import { noArguments } from '../rules/arguments.js';
import type { FieldFacts } from '../rules/definition.js';
import { isContainerType } from '../values/types.js';
import type { Use } from './plan.js';
import type { TypedUse } from './steps.js';
import { about, type Token } from './tokens.js';
import { TypeTracker } from './type-tracker.js';

export function buildUse(token: Token, args: readonly unknown[], facts: FieldFacts): Use {
  const behaviour = token.rule.build(args, facts);
  // Issues are plain data, and JSON has no bigints.
  const shown = (behaviour.args ?? args).map((arg) => (typeof arg === 'bigint' ? String(arg) : arg));
  const references = behaviour.trigger?.references ?? (behaviour.comparison ? [behaviour.comparison.reference] : []);
  return { rule: token.rule, source: token.source, args: Object.freeze(shown), behaviour, references };
}

/** Builds each rule with what the rules before it have made of the value. */
export function buildUses(tokens: readonly Token[], facts: FieldFacts): TypedUse[] {
  const parsed = tokens.map((token) =>
    about(token, () => {
      const args = (token.rule.args ?? noArguments).parse(token.given);
      Object.assign(facts, token.rule.declares?.(args));
      return args;
    }),
  );
  const tracker = new TypeTracker(facts);
  const declaresContainer = tokens.some(({ rule }) => isContainerType(rule.type) || rule.type === 'unknown');
  return tokens.map((token, index) =>
    about(token, () => {
      facts.takesContainers = isContainerType(facts.type) || (facts.type === 'unknown' && declaresContainer);
      const use = buildUse(token, parsed[index] ?? [], facts);
      tracker.follow(use);
      return { ...use, type: facts.type };
    }),
  );
}
