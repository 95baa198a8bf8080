// The signatures of the public functions.
import type { CallOptions } from '../engine/run.js';
import type { SchemaOptions } from '../schema/options.js';
import type { DraftArgument, LocalsNamed, OptionsArgument, RulesArgument } from './arguments.js';
import type { SingleType } from './field.js';
import type { Derived } from './fields-schema.js';
import type { FieldRules, RuleCall, RuleMap } from './rules.js';
import type { Infer, InferInput, Result, Schema, SchemaLike } from './schema.js';
import type { SettingsOf, ViewOf } from './settings.js';

/** The output of the rules of one value. It includes `undefined` unless they are required or have a default. */
export type RulesOutput<Rules, Settings = Record<never, never>> = SingleType<Rules, ViewOf<'output', Settings>>;

type SchemaOf<Rules, Settings> = string extends keyof Rules
  ? Schema
  : Rules extends FieldRules
    ? Schema<RulesOutput<Rules, Settings>, SingleType<Rules, ViewOf<'input', Settings>>>
    : Derived<Rules, Settings>;

export type SchemaFunction = <
  const Rules extends RuleMap | FieldRules = never,
  Draft = unknown,
  const Options extends SchemaOptions = Record<never, never>,
  Validators extends string = never,
  Filters extends string = never,
  const Stop = 'field',
>(
  rules: RulesArgument<Rules, Draft, LocalsNamed<Validators, Filters>, Stop>,
  options?: OptionsArgument<Options, Validators, Filters, Stop>,
) => SchemaOf<Rules, SettingsOf<Options>>;

export type ValFunction = <const Rules extends FieldRules = never, Draft = unknown>(
  value: unknown,
  rules: RulesArgument<Rules, Draft>,
  options?: CallOptions,
) => Result<RulesOutput<Rules>>;

// The names are checked where the rules are used, since only there are the local ones known.
export type DefineRulesFunction = <const Rules extends RuleMap | FieldRules = never, Draft = unknown>(
  rules: Rules | DraftArgument<Rules, Draft, never, 'field'>,
) => Rules;

export type RuleCallFunction = <const Name extends string, const Args extends readonly unknown[]>(
  name: Name,
  ...args: Args
) => RuleCall<Name, Args[number]>;

export type AnyOfFunction = <Branches extends readonly SchemaLike[]>(
  ...schemas: Branches
) => Schema<Infer<Branches[number]>, InferInput<Branches[number]>>;

export type LazyFunction = <Inner extends SchemaLike>(get: () => Inner) => Schema<Infer<Inner>, InferInput<Inner>>;
