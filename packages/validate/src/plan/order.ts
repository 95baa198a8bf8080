import { mistake } from '../rules/arguments.js';
import { arrayRule, objectRule } from '../rules/types.js';
import { isContainerType, isListType, isNumberType } from '../values/types.js';
import type { Field } from './plan.js';
import { about, type Token, tokenOf } from './tokens.js';

const givesNumber = ({ rule }: Token): boolean => isNumberType(rule.type);

/** Refuses `min:1|toInt`. After a rule that gave a number, as in `int|max:9|toInt64`, there is no doubt what is measured. */
function checkMeasures(tokens: readonly Token[]): void {
  const firstNumber = tokens.findIndex(givesNumber);
  const measure = tokens.slice(0, Math.max(firstNumber, 0)).find(({ rule }) => rule.trait === 'measures');
  const converter = tokens.find((token) => token.rule.role === 'filter' && givesNumber(token));
  if (measure && converter) {
    about(measure, () =>
      mistake(`It would measure the text that "${converter.source}" has yet to convert. Put it after that filter.`),
    );
  }
}

/** Moves each type rule ahead of the rules before it, but not ahead of a filter. */
export function typesFirst(tokens: readonly Token[]): Token[] {
  const ordered: Token[] = [];
  let afterBarrier = 0;
  for (const token of tokens) {
    if (token.rule.role === 'type') ordered.splice(afterBarrier++, 0, token);
    else ordered.push(token);
    if (token.rule.role === 'filter') afterBarrier = ordered.length;
  }
  checkMeasures(ordered);
  return ordered;
}

function makesContainer({ rule: { trait } }: Token): boolean {
  return trait === 'makesList' || trait === 'readsForm' || trait === 'readsInstance';
}

/** Refuses a rule that gives a parent another type than the container that its children need. */
function checkContainer(tokens: readonly Token[], holds: Field['holds']): void {
  for (const token of tokens) {
    const { type } = token.rule;
    // A custom filter may turn the cleaned children into anything, so what follows one is not held against them.
    if (type === 'unknown') return;
    const fits = holds === 'items' ? isListType(type) : type === 'object';
    if (type === undefined || fits) continue;
    const cause = isContainerType(type)
      ? 'The items of a list are written "*", not by name or number.'
      : 'A field of this type cannot have children.';
    about(token, () => mistake(cause));
  }
}

/** The rules of a parent, split where its children are checked. The last of `before` checks its kind. */
export function aroundChildren(
  tokens: readonly Token[],
  children: 'named' | 'wildcard',
): { before: Token[]; after: Token[]; holds: Field['holds'] } {
  const makerAt = tokens.findLastIndex(makesContainer);
  const after = tokens.slice(makerAt + 1);
  const declaring = after.find(({ rule }) => rule.role === 'type') ?? tokens[makerAt];
  const wildcardHolds = declaring?.rule.type === 'object' ? 'values' : 'items';
  const holds = children === 'named' ? 'keys' : wildcardHolds;
  checkContainer(tokens.slice(Math.max(makerAt, 0)), holds);
  const ownKind = after[0]?.rule.role === 'type' ? after.shift() : undefined;
  const kind = ownKind ?? tokenOf(holds === 'items' ? arrayRule : objectRule);
  return { before: [...tokens.slice(0, makerAt + 1), kind], after, holds };
}
