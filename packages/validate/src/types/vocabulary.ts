// What each name of a rule string means to the type checker.
import type { BuiltInFilter, CustomFilters } from '@org/filter/internal';
import type { NamesOf, NormalizedName } from '@org/goutil/internal';
import type { RuleRow } from './rule-rows.js';

/** Merge the name of each global custom rule into this interface: `{ word: true }`. */
// biome-ignore lint/suspicious/noEmptyInterface: users fill it by declaration merging
export interface CustomRules {}

/** The facts of one built-in rule. */
export interface Row<Name, Alias, Role, Type, Syntax> {
  name: Name;
  aliases: Alias[];
  role: Role;
  type: Type;
  syntax: Syntax;
}

/** The facts of one built-in filter. The checker would walk through its whole definition again at each step. */
export interface FilterFacts<Name = string, Expects = string, Output = BuiltInFilter['output'], MakesList = boolean> {
  name: Name;
  expects: Expects;
  output: Output;
  makesList: MakesList;
}

/**
 * Something that changes or narrows a value's type.
 *
 * | Kind | Detail |
 * |---|---|
 * | `type` | the `ValueType` that a type rule declares |
 * | `check` | the `ValueType` that another rule implies |
 * | `convert` | the name of a rule that converts, but is no type rule |
 * | `in` | the listed values |
 * | `filter` | its `FilterFacts` |
 * | `custom` | what a custom filter returns |
 * | `schema` | a nested schema's `{ output, input }` |
 */
export interface Step<Kind = unknown, Detail = unknown> {
  kind: Kind;
  detail: Detail;
}

/** What bears on a field's presence. `opaque` marks rules that are no literals. */
export type Flag =
  | 'required'
  | 'optional'
  | 'nullable'
  | 'sometimes'
  | 'present'
  | 'filled'
  | 'default'
  | 'prohibited'
  | 'confirmed'
  | 'mayRequire'
  | 'mayProhibit'
  | 'mayExclude'
  | 'mayBeNull'
  | 'implied'
  | 'opaque';

/** Stands in a compile error for the name that no rule or filter has. */
export interface UnknownRule<Name> {
  readonly unknownRule: Name;
}

/** A name's effect, which is a `Step`, a `Flag`, a mistake or `'inert'`, and the syntax of its arguments. */
export interface Meaning<Effect = unknown, Syntax = 'list'> {
  effect: Effect;
  syntax: Syntax;
}

type EffectOf<Name, Role, Type> = Name extends Flag
  ? Name
  : Name extends `required${string}`
    ? 'mayRequire'
    : Name extends `prohibited${string}`
      ? 'mayProhibit'
      : Name extends `exclude${string}`
        ? 'mayExclude'
        : Name extends 'in'
          ? Step<'in', never>
          : Name extends 'date' | 'dateTime' | 'accepted' | 'declined'
            ? Step<'convert', Name>
            : Type extends 'unknown'
              ? 'inert'
              : Step<Role extends 'type' ? 'type' : 'check', Type>;

type PlainSpellings = NormalizedName<NamesOf<RuleRow>>;
type Asked<Name> = Name extends `is${infer Rest}`
  ? Rest extends Uncapitalize<Rest>
    ? `is${Name}`
    : never
  : `is${Name & string}`;
type SpellingsOf<Rule extends RuleRow> =
  | NormalizedName<NamesOf<Rule>>
  | (Rule['role'] extends 'type' | 'format' ? Exclude<NormalizedName<Asked<NamesOf<Rule>>>, PlainSpellings> : never);

type RuleMeanings = {
  [Rule in RuleRow as SpellingsOf<Rule> & string]: Meaning<
    EffectOf<Rule['name'], Rule['role'], Rule['type']>,
    Rule['syntax']
  >;
};
type FilterMeanings = {
  [Filter in BuiltInFilter as Exclude<NormalizedName<NamesOf<Filter>>, PlainSpellings>]: Meaning<
    Step<
      'filter',
      FilterFacts<
        Filter['name'],
        Filter['expects'],
        Filter['output'],
        Filter extends { makesList: true } ? true : false
      >
    >,
    Filter extends { syntax: infer Syntax } ? Syntax : 'list'
  >;
};

/** The built-in rules and filters by normalized name. It is an interface because a look-up in one is cheap. */
export interface BuiltIn extends RuleMeanings, FilterMeanings {}

/** A custom rule or filter. A schema's local ones are a union of these, `never` for none. */
export interface Custom<Name = unknown, Effect = unknown> {
  name: Name;
  key: NormalizedName<Name>;
  meaning: Meaning<Effect>;
}

/** Custom rules by their names. */
export type RulesNamed<Name> = Name extends string
  ? Custom<Name, NormalizedName<Name> extends `required${string}` ? 'mayRequire' : 'inert'>
  : never;

/** Custom filters, from a map of their names to their outputs. */
export type FiltersGiving<Outputs, Name = keyof Outputs> = Name extends keyof Outputs
  ? Custom<Name, Step<'custom', Outputs[Name]>>
  : never;

type Globals = RulesNamed<keyof CustomRules> | FiltersGiving<CustomFilters>;

type Find<Customs, Key> = Customs extends { key: infer Own; meaning: infer Found }
  ? Own extends Key
    ? Found
    : never
  : never;

/** Where the local names are no literals, any name may be one of them. */
type Missing<Name, Locals> = string extends NamesOf<Locals> ? 'opaque' : UnknownRule<Name>;

/** A local name wins over a global one, and that over a built-in one. */
export type MeaningOf<Name, Locals, Key = NormalizedName<Name>> = Key extends ''
  ? Meaning<'unfinished'>
  : [Find<Locals, Key>] extends [never]
    ? [Find<Globals, Key>] extends [never]
      ? Key extends keyof BuiltIn
        ? BuiltIn[Key]
        : Meaning<Missing<Name, Locals>>
      : Find<Globals, Key>
    : Find<Locals, Key>;

/** The names that an editor offers. */
export type KnownName<Locals> = NamesOf<RuleRow | BuiltInFilter | Globals | Locals>;
