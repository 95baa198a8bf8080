import type { Checked, IsOpaque, NamesOf, NormalizedName, ReadArguments, Trimmed } from '@org/goutil/internal';
import type { BuiltInFilter } from '../filters/built-in.js';
import type { FilterDefinition, OutputTypes } from '../filters/definition.js';

/** Merge the name and the output type of each global custom filter into this interface: `{ slugify: string }`. */
// biome-ignore lint/suspicious/noEmptyInterface: users fill it by declaration merging
export interface CustomFilters {}

/** The built-in filters by normalized name. */
type FilterTable = { [Filter in BuiltInFilter as NormalizedName<NamesOf<Filter>>]: Filter };

type CustomTable = { [Name in keyof CustomFilters as NormalizedName<Name>]: CustomFilters[Name] };

type ItemOf<List> = List extends readonly (infer Item)[] ? Item : never;

// The filters that let a list pass as it is can promise no more about its items than was known before.
/** The type that a built-in filter makes of a value of type `Value`. */
export type FilterOutput<Filter extends Pick<FilterDefinition, 'name' | 'output'>, Value> = Filter['output'] extends
  | 'array'
  | 'same'
  ? unknown extends Value
    ? unknown[]
    : Filter['name'] extends 'toArray'
      ? (Value extends readonly (infer Item)[] ? Item : NonNullable<Value>)[]
      : (ItemOf<Value> | (Filter['output'] extends 'same' ? never : Value extends string ? string : never))[]
  : OutputTypes[Filter['output']];

type SyntaxOf<Name> =
  Name extends Exclude<keyof FilterTable, keyof CustomTable>
    ? FilterTable[Name] extends { syntax: 'text' }
      ? 'text'
      : 'list'
    : 'list';

/** The names of a rule string, as written. */
type Names<Text, Done extends unknown[] = []> = Text extends `${infer Name}:${infer Rest}`
  ? Name extends `${infer First}|${infer Others}`
    ? Names<`${Others}:${Rest}`, [...Done, Trimmed<First>]>
    : Names<ReadArguments<Rest, SyntaxOf<NormalizedName<Trimmed<Name>>>>['after'], [...Done, Trimmed<Name>]>
  : Text extends `${infer Name}|${infer Rest}`
    ? Names<Rest, [...Done, Trimmed<Name>]>
    : [...Done, Trimmed<Text>];

type Step<Name, Value> = Name extends keyof CustomTable
  ? CustomTable[Name]
  : Name extends keyof FilterTable
    ? FilterOutput<FilterTable[Name], Value>
    : Name extends ''
      ? Value
      : unknown;

type Steps<List, Value> = List extends [infer Name, ...infer Rest]
  ? Steps<Rest, Step<NormalizedName<Name>, Value>>
  : Value;

/** The type that a rule string makes of a value of type `Value`. */
export type Filtered<Rules, Value = unknown> = Rules extends unknown
  ? IsOpaque<Rules> extends true
    ? unknown
    : Steps<Names<Rules>, Value>
  : never;

/** Stands in a compile error for the name that no filter has. */
export interface UnknownFilter<Name> {
  readonly unknownFilter: Name;
}

type Misspelt<Name> = Name extends unknown
  ? NormalizedName<Name> extends keyof FilterTable | keyof CustomTable | ''
    ? never
    : UnknownFilter<Name>
  : never;
type Mistakes<Rules> = IsOpaque<Rules> extends true ? never : Misspelt<ItemOf<Names<Rules>>>;

/** The rule string itself if all its names exist, and otherwise a type that names the mistake. */
export type CheckedFilters<Rules> = Checked<Rules, Mistakes<Rules>, NamesOf<BuiltInFilter> | keyof CustomFilters>;
