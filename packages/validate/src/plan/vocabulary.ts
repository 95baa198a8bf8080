import { builtInFilters, type CustomFilter, customFilters, findFilter } from '@org/filter/internal';
import { BoundedCache, DefinitionError, didYouMean, normalizeName } from '@org/goutil/internal';
import { builtInRules, findRule } from '../rules/built-in.js';
import { type CustomValidator, globalValidators, validatorRule } from '../rules/custom.js';
import type { Rule } from '../rules/definition.js';
import { customFilterRule, filterRule } from '../rules/filters.js';
import type { Field } from './plan.js';

const FIELDS_REMEMBERED = 500;

/** The names that a rule string may use. It never changes, so a schema binds its names by holding one. */
export class Vocabulary {
  readonly #custom: ReadonlyMap<string, Rule>;
  /** Planned fields by their place's number, then by their rule string. */
  readonly #fields = new Map<number, BoundedCache<Field>>();

  constructor(custom: ReadonlyMap<string, Rule>) {
    this.#custom = custom;
  }

  /** With further names, which win. Among them a rule wins over a filter. */
  with(
    validators: Readonly<Record<string, CustomValidator>> = {},
    filters: Readonly<Record<string, CustomFilter>> = {},
  ): Vocabulary {
    return this.withRules([
      ...Object.entries(filters).map(([name, filter]) => customFilterRule(name, filter)),
      ...Object.entries(validators).map(([name, validator]) => validatorRule(name, validator)),
    ]);
  }

  /** With further rules, of which the last of a name wins. */
  withRules(added: readonly Rule[]): Vocabulary {
    if (added.length === 0) return this;
    return new Vocabulary(
      new Map([...this.#custom, ...added.map((rule) => [normalizeName(rule.name), rule] as const)]),
    );
  }

  /** These names, and those of `other` that are none of them. */
  over(other: Vocabulary): Vocabulary {
    return other === this ? this : new Vocabulary(new Map([...other.#custom, ...this.#custom]));
  }

  find(name: string): Rule {
    const normal = normalizeName(name);
    const rule = this.#custom.get(normal) ?? findRule(normal);
    if (rule) return rule;
    const filter = findFilter(normal);
    if (filter) return filterRule(filter);
    const known = [...this.#custom.values(), ...builtInRules(), ...builtInFilters];
    const names = known.flatMap((each) => [each.name, ...(each.aliases ?? [])]);
    throw new DefinitionError(
      `There is no rule or filter named "${name}".${didYouMean(name.replaceAll('_', ''), names)}`,
    );
  }

  fieldsAt(place: number): BoundedCache<Field> {
    let fields = this.#fields.get(place);
    if (!fields) {
      fields = new BoundedCache(FIELDS_REMEMBERED);
      this.#fields.set(place, fields);
    }
    return fields;
  }
}

let current: { vocabulary: Vocabulary; version: number } | undefined;

/** The built-in names and those registered so far. */
export function globalVocabulary(): Vocabulary {
  const validators = globalValidators();
  const filters = customFilters();
  const version = validators.version + filters.version;
  if (current?.version !== version) {
    const vocabulary = new Vocabulary(new Map()).with(
      Object.fromEntries(validators.byName.values()),
      Object.fromEntries([...filters.byName.values()].map(({ name, run }) => [name, run])),
    );
    current = { vocabulary, version };
  }
  return current.vocabulary;
}
