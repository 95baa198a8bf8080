import { findFilter } from '@org/filter/internal';
import { DefinitionError, normalizeName, parseRuleString } from '@org/goutil/internal';
import type { Entry } from '../plan/definition.js';
import { ruleCall } from '../plan/tokens.js';
import type { Vocabulary } from '../plan/vocabulary.js';
import { mistake } from '../rules/arguments.js';
import type { Rule } from '../rules/definition.js';
import { filterRule } from '../rules/filters.js';

/** Runs `work`, and names the field in a `DefinitionError` that it throws. */
export function atField<Result>(field: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw error instanceof DefinitionError
      ? new DefinitionError(`Field "${field}": ${error.message}`, { field })
      : error;
  }
}

/** Under @org/filter's names, where `int` and `email` are filters. */
function filterNamed(name: string, vocabulary: Vocabulary): Rule {
  const found = vocabulary.find(name);
  if (found.role === 'filter') return found;
  return filterRule(findFilter(normalizeName(name)) ?? mistake(`"${name}" is a rule, not a filter.`));
}

function filterCalls(text: unknown, vocabulary: Vocabulary): object[] {
  if (typeof text !== 'string') return mistake('Filters must be a string, such as "trim|lower".');
  return parseRuleString(text, (name) => filterNamed(name, vocabulary).args?.syntax ?? 'list').map(({ name, args }) =>
    ruleCall(filterNamed(name, vocabulary), ...args),
  );
}

/** In an array, a string that starts with a regex would not be split. The `|` keeps it a whole rule string. */
function asItems(rules: unknown): unknown[] {
  return Array.isArray(rules) ? rules : [typeof rules === 'string' ? `|${rules}` : rules];
}

/** Gathers what is said about each field in several places into one entry, with its filters first. */
export class FieldTable {
  readonly vocabulary: Vocabulary;
  readonly #fields = new Map<string, { filters: object[]; rules: unknown[] }>();

  constructor(vocabulary: Vocabulary) {
    this.vocabulary = vocabulary;
  }

  #field(key: string): { filters: object[]; rules: unknown[] } {
    const field = this.#fields.get(key) ?? { filters: [], rules: [] };
    this.#fields.set(key, field);
    return field;
  }

  addFilters(key: string, filters: unknown): void {
    this.#field(key).filters.push(...atField(key, () => filterCalls(filters, this.vocabulary)));
  }

  addRules(key: string, rules: unknown): void {
    this.#field(key).rules.push(rules);
  }

  /** The fields that have filters, with those alone. */
  filterEntries(): Entry[] {
    return [...this.#fields].flatMap(([key, { filters }]) => (filters.length > 0 ? [{ key, rules: filters }] : []));
  }

  entries(): Entry[] {
    return [...this.#fields].map(([key, { filters, rules }]) => {
      // The plan of a lone rule string is remembered.
      const isLone = filters.length === 0 && rules.length === 1 && typeof rules[0] === 'string';
      return { key, rules: isLone ? rules[0] : [...filters, ...rules.flatMap(asItems)] };
    });
  }
}
