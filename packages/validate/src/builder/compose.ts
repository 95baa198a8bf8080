import type { CustomFilter } from '@org/filter/internal';
import { splitPath } from '@org/goutil/internal';
import { ClassPlanner } from '../classes/class-planner.js';
import { inputPath } from '../classes/names.js';
import { Program } from '../engine/program.js';
import type { Message } from '../messages/locale.js';
import { tableOf } from '../messages/table.js';
import type { Definition } from '../plan/definition.js';
import { ruleCall, tokenize } from '../plan/tokens.js';
import { type CustomValidator, isAsyncFunction, type RuleFunction } from '../rules/custom.js';
import type { Rule } from '../rules/definition.js';
import { define } from '../schema/define.js';
import { adjustedRule } from './adjusted-rule.js';
import { atField, FieldTable } from './field-table.js';
import { lateFilter, lateValidator } from './late-rules.js';
import { type Clause, fieldsOf, itemsOf, type Recipe, recipeOf, SETTINGS, unwrap } from './recipe.js';

// The next three take no function of the recipe, so that the plan cannot keep a request alive.
function localFilter(name: string): Rule {
  return lateFilter(name, (run) => recipeOf(run).options.customFilters?.[name] as CustomFilter);
}

function localValidator(name: string, async: boolean, message: Message | undefined): Rule {
  return lateValidator(
    name,
    async,
    (run) => unwrap(recipeOf(run).options.validators?.[name] as CustomValidator).validate,
    message,
  );
}

function inlineValidator(position: number, index: number, async: boolean): Rule {
  return lateValidator(
    'custom',
    async,
    (run) => itemsOf(recipeOf(run).clauses[position] as Clause)[index] as RuleFunction,
  );
}

function baseOf({ options, filtersOnly }: Recipe): Definition {
  const { settings, vocabulary } = define(
    {},
    filtersOnly ? { stopOnError: 'field' } : Object.fromEntries(SETTINGS.map((name) => [name, options[name]])),
  );
  const validators = Object.entries(options.validators ?? {}).map(([name, validator]) => {
    const { async, message } = unwrap(validator);
    return localValidator(name, async, message);
  });
  const filters = Object.keys(options.customFilters ?? {}).map(localFilter);
  return { settings, vocabulary: vocabulary.withRules([...filters, ...validators]) };
}

function rulesOf(clause: Clause, position: number, { vocabulary }: FieldTable): unknown {
  if (clause.kind === 'named') return adjustedRule(clause, position, vocabulary);
  if (typeof clause.content === 'string') return clause.content;
  return itemsOf(clause).map((item, index) =>
    typeof item === 'function' ? ruleCall(inlineValidator(position, index, isAsyncFunction(item))) : item,
  );
}

function addClauses(table: FieldTable, { clauses, blueprint }: Recipe): void {
  for (const [position, clause] of clauses.entries()) {
    for (const field of fieldsOf(clause)) {
      const key = inputPath(field, blueprint);
      if (clause.kind === 'filters') table.addFilters(key, clause.content);
      else
        table.addRules(
          key,
          atField(key, () => rulesOf(clause, position, table)),
        );
    }
  }
}

/** The fields' filters, and of their rules only `object` on a parent, which says what the keys below it mean. */
function filtersOf(table: FieldTable): Definition['entries'] {
  const filtered = table.filterEntries();
  const parents = table
    .entries()
    .filter(
      ({ key, rules }) =>
        filtered.some((each) => each.key.startsWith(`${key}.`)) &&
        tokenize(rules, table.vocabulary).some(({ rule }) => rule.name === 'object'),
    );
  return [...parents.map(({ key }) => ({ key, rules: 'object' })), ...filtered];
}

/** Plans a recipe: the rules of the data's class, then those of the clauses. */
export function compose(recipe: Recipe): Program {
  const { blueprint, scene, filtersOnly } = recipe;
  // They come with each call, but a mistake in them should not wait for the first failure.
  for (const option of ['messages', 'labels'] as const) tableOf({ ...recipe.options[option] }, option);
  const base = baseOf(recipe);
  const { table, rest } = blueprint
    ? new ClassPlanner(base, 'properties').draft(blueprint)
    : { table: new FieldTable(base.vocabulary), rest: base };
  addClauses(table, recipe);
  const paths = scene?.paths.map((path) => inputPath(path, blueprint));
  return new Program({
    ...rest,
    entries: filtersOnly ? filtersOf(table) : table.entries(),
    settings: { ...rest.settings, scenes: scene && paths && { [scene.name]: paths } },
    only: paths?.map(splitPath),
    looseReferences: true,
  });
}
