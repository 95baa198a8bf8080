import type { SchemaOptions } from '../schema/options.js';
import type { StandardProps } from '../schema/standard.js';
import type { LocalsNamed, OptionsArgument, RulesArgument } from './arguments.js';
import type { InScene, IsVague, MadePartial, Selected, TopLevel } from './derive.js';
import type { RuleMap } from './rules.js';
import type { Checker, Schema } from './schema.js';
import type { LocalsOf, Merged, Overlaid, ScenesOf, SettingsOf, StopOf, ViewOf } from './settings.js';
import type { MapType } from './tree.js';

// Two settings are no options: `only` is the union of the paths of the scene at hand, and `form` is set by `form()`.
type Side<Name, Rules, Settings> = MapType<
  Settings extends { only: infer Only extends string } ? InScene<Rules, Only> : Rules,
  ViewOf<Name, Settings>
>;
type InputOf<Rules, Settings> = 'form' extends keyof Settings
  ? Record<string, unknown>
  : Side<'input', Rules, Settings>;

/** Fields that are added to a scene join it. */
type Extended<Settings, Added> = Settings extends { only: infer Only }
  ? Overlaid<Settings, { only: Only | keyof Added }>
  : Settings;

/** Through `infer`, or the checker would try to infer the rules from an expected `Schema`, member by member. */
export type Derived<Rules, Settings> = [Rules, Settings] extends [infer Known, infer With]
  ? FieldsSchema<Known, With>
  : never;

/** A union of scenes gives a union of schemas. A list of unknown length does not say which paths it holds. */
type Scene<Rules, Settings, Paths> = Paths extends readonly [] | readonly [string, ...string[]]
  ? string extends Paths[number]
    ? Schema
    : Derived<Rules, Overlaid<Settings, { only: Paths[number] }>>
  : Schema;

type Part<Rules, Settings, Names extends readonly unknown[], Wanted> =
  IsVague<Names> extends false ? Derived<Selected<Rules, Names[number], Wanted>, Settings> : Schema;

// Each method gives a plain `Schema` where its type arguments are vague. They also are when the checker compares this interface
// with `Schema`, which would otherwise go on into ever more derived schemas. That is all that `Self` is for.

/** The schema of a map of fields. It is a `Schema` that remembers its rules, so that what is derived from it has exact types. */
export interface FieldsSchema<in out Rules, in out Settings = Record<never, never>>
  extends Checker<Side<'output', Rules, Settings>> {
  /** This schema for a flat record whose keys are those of a form. */
  form<Self>(
    this: Self,
  ): unknown extends Self
    ? Schema<Side<'output', Rules, Settings>>
    : Derived<Rules, Overlaid<Settings, { form: true }>>;
  /** The schema of a scene's paths, their parents and all below them. */
  scene<Name extends string>(
    name: string extends Name ? Name : Name extends keyof ScenesOf<Settings> ? Name : keyof ScenesOf<Settings>,
  ): string extends Name ? Schema : Scene<Rules, Settings, ScenesOf<Settings>[Name & keyof ScenesOf<Settings>]>;
  /** This schema with more fields. A repeated one is replaced, and the options apply to all. */
  extend<
    const Added extends RuleMap = never,
    Draft = unknown,
    const Options extends SchemaOptions = Record<never, never>,
    Validators extends string = never,
    Filters extends string = never,
    const Stop = StopOf<Settings>,
  >(
    rules: RulesArgument<Added, Draft, LocalsOf<Settings> | LocalsNamed<Validators, Filters>, Stop>,
    options?: OptionsArgument<Options, Validators, Filters, Stop>,
  ): string extends keyof Added
    ? Schema
    : Derived<Overlaid<Rules, Added>, Merged<Extended<Settings, Added>, SettingsOf<Options>>>;
  /** The schema of these top-level fields. */
  pick<const Names extends readonly TopLevel<Rules>[]>(...names: Names): Part<Rules, Settings, Names, true>;
  /** The schema of all other top-level fields. */
  omit<const Names extends readonly TopLevel<Rules>[]>(...names: Names): Part<Rules, Settings, Names, false>;
  /** This schema with `sometimes` on each top-level field. */
  partial<Self>(this: Self): unknown extends Self ? Schema : Derived<MadePartial<Rules>, Settings>;
  /** The Standard Schema and Standard JSON Schema interfaces. */
  readonly '~standard': StandardProps<Side<'output', Rules, Settings>, InputOf<Rules, Settings>>;
}
