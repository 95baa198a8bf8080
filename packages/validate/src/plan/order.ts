import { mistake } from '../rules/arguments.js';
import { arrayRule, objectRule } from '../rules/types.js';
import { isContainerType, isListType, isNumberType } from '../values/types.js';
import type { Field } from './plan.js';
import { about, type Token } from './tokens.js';

/** Moves each type rule ahead of the rules before it, but not ahead of a filter. */
export function typesFirst(tokens: readonly Token[]): Token[] {
  const ordered: Token[] = [];
  let afterBarrier = 0;
  for (const token of tokens) {
    if (token.rule.role === 'type') ordered.splice(afterBarrier++, 0, token);
    else ordered.push(token);
    if (token.rule.role === 'filter') afterBarrier = ordered.length;
  }
  for (const [index, token] of ordered.entries()) {
    const converter =
      token.rule.trait === 'measures' &&
      ordered.slice(index).find(({ rule }) => rule.role === 'filter' && isNumberType(rule.type));
    // After a rule that already gave a number, as in `int|max:9|toInt64`, there is no doubt what is measured.
    if (converter && !ordered.slice(0, index).some(({ rule }) => isNumberType(rule.type))) {
      about(token, () =>
        mistake(`It would measure the text that "${converter.source}" has yet to convert. Put it after that filter.`),
      );
    }
  }
  return ordered;
}

/** The rules of a parent, split where its children are checked. The last of `before` checks its kind. */
export function aroundChildren(
  tokens: readonly Token[],
  children: 'named' | 'wildcard',
): { before: Token[]; after: Token[]; holds: Field['holds'] } {
  const cut = tokens.findLastIndex(({ rule }) => rule.trait === 'makesList' || rule.trait?.startsWith('reads')) + 1;
  const after = tokens.slice(cut);
  const maker = tokens[cut - 1];
  const declaring = after.find(({ rule }) => rule.role === 'type') ?? maker;
  const holds = children === 'named' ? 'keys' : declaring?.rule.type === 'object' ? 'values' : 'items';
  const fits = (type: Token['rule']['type']): boolean => (holds === 'items' ? isListType(type) : type === 'object');
  // A custom filter may turn the cleaned children into anything, so what follows one is not held against them.
  const opaque = after.findIndex(({ rule }) => rule.type === 'unknown');
  const misfit = [...(maker ? [maker] : []), ...(opaque === -1 ? after : after.slice(0, opaque))].find(
    ({ rule }) => rule.type !== undefined && !fits(rule.type),
  );
  if (misfit) {
    const cause = isContainerType(misfit.rule.type)
      ? 'The items of a list are written "*", not by name or number.'
      : 'A field of this type cannot have children.';
    about(misfit, () => mistake(cause));
  }
  const leadingType = after[0]?.rule.role === 'type' ? after.shift() : undefined;
  const kindRule = holds === 'items' ? arrayRule : objectRule;
  return {
    before: [...tokens.slice(0, cut), leadingType ?? { rule: kindRule, given: [], source: kindRule.name }],
    after,
    holds,
  };
}
