import type { CustomFilter } from '@org/filter/internal';
import type { Blueprint } from '../classes/blueprint.js';
import type { CallOptions, Run } from '../engine/run.js';
import type { Message } from '../messages/locale.js';
import type { CallWords } from '../messages/sources.js';
import { type CustomValidator, isAsyncFunction, type RuleFunction } from '../rules/custom.js';
import type { SchemaOptions } from '../schema/options.js';

/** The options that a plan is made with. The others come with each call. */
export const SETTINGS = [
  'strict',
  'stopOnError',
  'skipOnEmpty',
  'requiredByDefault',
  'unknown',
  'maxErrors',
  'compile',
] as const;

/** What a rule handle has set. */
export interface Adjustments {
  message?: Message;
  scene?: string;
  applies?: () => unknown;
  check?: RuleFunction;
  filter?: CustomFilter;
  skipEmpty?: boolean;
}

/** One thing that was said about one field, or about several that are separated by commas. */
export interface Clause {
  kind: 'rules' | 'filters' | 'named';
  fields: string;
  /** The rules or filters as given, or for `named` the result of `rule()`. */
  content: unknown;
  adjustments: Adjustments | undefined;
}

/** All that decides the plan of one validation. The plan keeps none of its functions. */
export interface Recipe {
  /** What the data's class declares. */
  blueprint: Blueprint | undefined;
  clauses: readonly Clause[];
  options: SchemaOptions;
  scene: { name: string; paths: readonly string[] } | undefined;
  filtersOnly: boolean;
}

/** The call of a shared plan, which carries what belongs to this validation alone. */
export interface RecipeCall extends CallOptions {
  recipe: Recipe;
  words(): CallWords | undefined;
}

export function recipeOf({ options }: Run): Recipe {
  return (options as RecipeCall).recipe;
}

export function fieldsOf({ fields }: Clause): string[] {
  return fields.split(',').map((field) => field.trim());
}

/** The items of a field's rules. */
export function itemsOf({ content }: Clause): readonly unknown[] {
  return Array.isArray(content) ? content : [content];
}

export function unwrap(validator: CustomValidator): {
  validate: RuleFunction;
  async: boolean;
  message: Message | undefined;
} {
  if (typeof validator === 'function')
    return { validate: validator, async: isAsyncFunction(validator), message: undefined };
  const { validate, async, message } = validator;
  return { validate, async: async === true || isAsyncFunction(validate), message };
}
