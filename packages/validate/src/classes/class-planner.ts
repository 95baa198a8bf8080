import { atField, FieldTable } from '../builder/field-table.js';
import { PROGRAM, Program } from '../engine/program.js';
import type { Definition } from '../plan/definition.js';
import { ruleCall } from '../plan/tokens.js';
import { mistake } from '../rules/arguments.js';
import type { RuleContext } from '../rules/custom.js';
import type { Rule } from '../rules/definition.js';
import { lazyRule } from '../rules/nested.js';
import { isObject } from '../values/kinds.js';
import { type Blueprint, nestedBlueprint } from './blueprint.js';
import { methodRules } from './methods.js';
import { viewOf } from './read.js';

/** How a plain object in the place of an instance names its fields. */
type Naming = 'keys' | 'properties';

function viewRule(blueprint: Blueprint, naming: Naming): Rule {
  const hasProperties =
    naming === 'properties' ? isObject : (value: unknown): boolean => value instanceof blueprint.type;
  return {
    name: 'instance',
    trait: 'readsInstance',
    build: () => ({
      task: (value, run) => (hasProperties(value) ? viewOf(value as object, blueprint, run.plan) : value),
    }),
  };
}

/** Stands for a nested class whose rules are not known yet. The plan is made anew once it has an instance. */
function refuseUnseen(_value: unknown, _args: unknown, { field }: RuleContext): never {
  return mistake(
    `Field "${field}": The rules of its class are unknown. Give it an instance, or a constructor without arguments.`,
  );
}

function leadsTo(from: Blueprint, goal: Blueprint, seen = new Set<Blueprint>()): boolean {
  if (from.type === goal.type) return true;
  if (seen.has(from)) return false;
  seen.add(from);
  return from.fields.some(({ path, member }) => {
    const nested = atField(path, () => nestedBlueprint(member));
    return nested !== undefined && leadsTo(nested, goal, seen);
  });
}

/** Plans a class and the classes that it nests, all with the same options. Their output is keyed as the input is. */
export class ClassPlanner {
  readonly #base: Definition;
  readonly #naming: Naming;
  readonly #nested = new Map<Blueprint, Program>();

  constructor(base: Definition, naming: Naming) {
    this.#base = base;
    this.#naming = naming;
  }

  #programOf(blueprint: Blueprint): Program {
    let program = this.#nested.get(blueprint);
    if (!program) {
      const { table, rest } = this.draft(blueprint);
      program = new Program({ ...rest, entries: table.entries() });
      this.#nested.set(blueprint, program);
    }
    return program;
  }

  #link(nested: Blueprint | undefined, owner: Blueprint): object {
    if (!nested) return refuseUnseen;
    return leadsTo(nested, owner)
      ? ruleCall(lazyRule(() => this.#programOf(nested)))
      : { [PROGRAM]: this.#programOf(nested) };
  }

  /** The class's fields, to which more may be added, and the rest of its definition. */
  draft(blueprint: Blueprint): { table: FieldTable; rest: Definition & { value: object[] } } {
    const { members, renamed, messages, labels } = blueprint;
    const table = new FieldTable(this.#base.vocabulary.withRules(methodRules(blueprint)));
    for (const { path, rules, member } of blueprint.fields) {
      if (member?.filter !== undefined) table.addFilters(path, member.filter);
      const nested = atField(path, () => nestedBlueprint(member));
      if (member?.type) table.addRules(path, this.#link(nested, blueprint));
      table.addRules(path, rules);
      if (member?.each) table.addRules(`${path}.*`, this.#link(nested, blueprint));
    }
    const needsView = renamed.size > 0 || [...members.values()].some(({ access }) => access);
    const rest = {
      value: needsView ? [ruleCall(viewRule(blueprint, this.#naming))] : [],
      settings: { ...this.#base.settings, messages, labels, scenes: undefined },
      vocabulary: table.vocabulary,
    };
    return { table, rest };
  }
}
