import { DefinitionError, parseRuleString, toStr } from '@org/goutil/internal';
import { programOf } from '../engine/program.js';
import { type RuleFunction, validatorRule } from '../rules/custom.js';
import type { Rule } from '../rules/definition.js';
import { nestedRule } from '../rules/nested.js';
import { regexRule } from '../rules/text.js';
import type { Definition } from './definition.js';
import type { Vocabulary } from './vocabulary.js';

/** One rule of a field, with its name resolved and its arguments not yet read. */
export interface Token {
  rule: Rule;
  given: readonly unknown[];
  source: string;
}

const CALL = /* @__PURE__ */ Symbol.for('@org/validate.rule.v1');

/** What `rule()` makes. Inside the package, a rule object may stand for the name. */
export function ruleCall(name: string | Rule, ...args: unknown[]): object {
  return { [CALL]: true, name, args };
}

export function isRuleCall(value: unknown): value is { name: string | Rule; args: unknown[] } {
  return typeof value === 'object' && value !== null && CALL in value;
}

function fromString(text: string, vocabulary: Vocabulary): Token[] {
  const syntaxOf = (name: string): 'list' | 'text' | 'regex' => vocabulary.find(name).args?.syntax ?? 'list';
  return parseRuleString(text, syntaxOf).map(({ name, args, source }) => ({
    rule: vocabulary.find(name),
    given: args,
    source,
  }));
}

/** In an array, a string that starts with a regex rule is that rule alone. */
function fromListedString(text: string, vocabulary: Vocabulary): Token[] {
  const [, name, pattern = ''] = /^\s*(\w+)\s*:(.*)$/s.exec(text) ?? [];
  const rule = name === undefined ? undefined : vocabulary.find(name);
  if (rule?.args?.syntax !== 'regex') return fromString(text, vocabulary);
  return [{ rule, given: [pattern.trim().replace(/^"(.*)"$/s, '$1')], source: text }];
}

function fromItem(item: unknown, vocabulary: Vocabulary, only: Definition['only']): Token[] {
  if (typeof item === 'string') return fromListedString(item, vocabulary);
  if (item instanceof RegExp) return [{ rule: regexRule, given: [item], source: String(item) }];
  const program = programOf(item);
  if (program) return [{ rule: nestedRule(only ? program.narrowedTo(only) : program), given: [], source: 'schema' }];
  if (typeof item === 'function')
    return [{ rule: validatorRule('custom', item as RuleFunction), given: [], source: 'custom' }];
  if (isRuleCall(item)) {
    const { name, args } = item;
    const rule = typeof name === 'object' ? name : vocabulary.find(String(name));
    return [{ rule, given: args, source: args.length > 0 ? `${rule.name}:${args.map(toStr)}` : rule.name }];
  }
  const hint =
    typeof item === 'object' && item !== null
      ? ' To nest fields, write paths such as "a.b", or wrap them in schema().'
      : '';
  throw new DefinitionError(
    `Rules must be a string, a RegExp, a function, a schema, rule(…) or an array of those.${hint}`,
  );
}

/** The rules of a field, however they are written. A nested schema is narrowed to the paths of `only`. */
export function tokenize(rules: unknown, vocabulary: Vocabulary, only?: Definition['only']): Token[] {
  if (typeof rules === 'string') return fromString(rules, vocabulary);
  return (Array.isArray(rules) ? rules : [rules]).flatMap((item) => fromItem(item, vocabulary, only));
}

/** Runs `work`, and names the rule in a `DefinitionError` that it throws. */
export function about<Result>({ source }: { source: string }, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw error instanceof DefinitionError ? new DefinitionError(`Rule "${source}": ${error.message}`) : error;
  }
}

/** A rule that the plan adds by itself. */
export function tokenOf(rule: Rule): Token {
  return { rule, given: [], source: rule.name };
}
