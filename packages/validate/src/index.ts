import { ruleCall } from './plan/tokens.js';
import { createAnyOf, createLazy, createSchema, validateValue } from './schema/create.js';
import type {
  AnyOfFunction,
  DefineRulesFunction,
  LazyFunction,
  RuleCallFunction,
  SchemaFunction,
  ValFunction,
} from './types/functions.js';

export { addFilter, addFilters, type CustomFilters, FilterError } from '@org/filter/internal';
export { DefinitionError } from '@org/goutil/internal';
export type { ValidationOptions } from './builder/options.js';
export type { RuleHandle } from './builder/rule-handle.js';
export { Validation } from './builder/validation.js';
export type { FieldOptions } from './classes/declarations.js';
export { type FieldDecorator, field } from './classes/field.js';
export { type ClassSchema, schemaOf } from './classes/schema-of.js';
export { type StructOptions, validateStruct, validateStructAsync } from './classes/validate-struct.js';
export type { CallOptions } from './engine/run.js';
export type { CheckContext } from './engine/user-code.js';
export { type Errors, type Issue, ValidationError } from './errors/errors.js';
export type { JsonSchemaOptions } from './json-schema/export.js';
export type { Locale, Message, MessageMap } from './messages/locale.js';
export { addMessages } from './messages/sources.js';
export { addValidator, addValidators, type Context, type RuleContext, type RuleFunction } from './rules/custom.js';
export { listRules, type RuleInfo } from './rules/list.js';
export { type Config, config, resetConfig } from './schema/config.js';
export type { SchemaOptions } from './schema/options.js';
export type { FieldsSchema } from './types/fields-schema.js';
export type { FieldRules, RuleCall, RuleMap } from './types/rules.js';
export type { Infer, InferInput, Result, Schema } from './types/schema.js';
export type { CustomRules } from './types/vocabulary.js';

/** Builds a schema from a map of fields, or from the rules of one value. A mistake in them throws `DefinitionError`. */
export const schema = createSchema as unknown as SchemaFunction;

/** Checks one value. Its field is named `input`, and a rule string is parsed only once. */
export const val = validateValue as ValFunction;

/** Keeps the literal types of rules that are held in a variable. */
export const defineRules = ((rules: unknown) => rules) as DefineRulesFunction;

/** A rule with run-time arguments, which are not parsed: `rule('in', ...values)`. */
export const rule = ruleCall as RuleCallFunction;

/** The schema that takes the first of these that passes. */
export const anyOf = createAnyOf as unknown as AnyOfFunction;

/** A schema that is looked up when it is first used, so that it can contain itself. */
export const lazy = createLazy as unknown as LazyFunction;
