// Reads a field's rules into steps and flags. Arguments that bear on no type are dropped, so that most fields share
// one `Field`, and the checker works out all that follows only once for them.
import type { ArgumentSyntax, IsOpaque, ReadArguments, Trimmed } from '@org/goutil/internal';
import type { Meaning, MeaningOf, Step } from './vocabulary.js';

/** The steps are `[...settled, ...recent]`. A type rule joins `settled`, which ends at the last filter. */
export interface Field<Settled extends Step[] = Step[], Recent extends Step[] = Step[], Notes = unknown> {
  settled: Settled;
  recent: Recent;
  /** Flags, mistakes, and `'unfinished'` for an empty rule. That is valid, but it is where an editor asks for names. */
  notes: Notes;
}

export type StepsOf<Parsed extends Field> = [...Parsed['settled'], ...Parsed['recent']];

export type NoRules = Field<[], [], never>;

type Add<Parsed extends Field, Effect> = Effect extends 'inert'
  ? Parsed
  : Effect extends Step<infer Kind>
    ? Kind extends 'type'
      ? Field<[...Parsed['settled'], Effect], Parsed['recent'], Parsed['notes']>
      : Kind extends 'filter' | 'custom' | 'schema'
        ? Field<[...StepsOf<Parsed>, Effect], [], Parsed['notes']>
        : Field<Parsed['settled'], [...Parsed['recent'], Effect], Parsed['notes']>
    : Field<Parsed['settled'], Parsed['recent'], Parsed['notes'] | Effect>;

type EffectWith<Found, Values> =
  Found extends Meaning<infer Effect, unknown> ? (Effect extends Step<'in'> ? Step<'in', Values> : Effect) : never;

type Items<Text, Done = never> = Text extends `${infer First},${infer Rest}`
  ? Items<Rest, Done | Trimmed<First>>
  : Done | Trimmed<Text>;

type Named<Name, Locals> = IsOpaque<Name> extends true ? Meaning<'opaque'> : MeaningOf<Trimmed<Name>, Locals>;

/** `'open'` where the arguments may run on past the next `|`. */
type Quoting<Text> = IsOpaque<Text> extends true ? 'opaque' : Text extends `${string}"${string}` ? 'open' : 'none';

type WithArguments<Found, Text> =
  Found extends Meaning<unknown, 'regex'>
    ? 'open'
    : Quoting<Text> extends 'none'
      ? Found extends Meaning<Step<'in'>>
        ? Step<'in', Items<Text>>
        : EffectWith<Found, never>
      : Quoting<Text>;

/** The effect of the text between two `|`. */
type Piece<Text, Locals> = Text extends `${infer Name}:${infer Rest}`
  ? WithArguments<Named<Name, Locals>, Rest>
  : EffectWith<Named<Text, Locals>, never>;

/** Reads one rule by the full grammar, which is slow, and goes on. */
type ScanOpen<Text, Locals, Parsed extends Field> =
  IsOpaque<Text> extends true
    ? Add<Parsed, 'opaque'>
    : Text extends `${infer Name}:${infer Rest}`
      ? Named<Name, Locals> extends Meaning<unknown, infer Syntax extends ArgumentSyntax>
        ? ReadArguments<Rest, Syntax> extends { value: infer Values; after: infer After }
          ? After extends ''
            ? Add<Parsed, EffectWith<Named<Name, Locals>, Values>>
            : Scan<After, Locals, Add<Parsed, EffectWith<Named<Name, Locals>, Values>>>
          : never
        : never
      : never;

type Scan<Text, Locals, Parsed extends Field> = Text extends `${infer First}|${infer Rest}`
  ? Piece<First, Locals> extends 'open'
    ? ScanOpen<Text, Locals, Parsed>
    : Scan<Rest, Locals, Add<Parsed, Piece<First, Locals>>>
  : Piece<Text, Locals> extends 'open'
    ? ScanOpen<Text, Locals, Parsed>
    : Add<Parsed, Piece<Text, Locals>>;

/** In the array form, a string that starts with a regex rule is not split. */
type ScanEntry<Text, Locals, Parsed extends Field> = Text extends `${infer Name}:${string}`
  ? Named<Name, Locals> extends Meaning<infer Effect, 'regex'>
    ? Add<Parsed, Effect>
    : Scan<Text, Locals, Parsed>
  : Scan<Text, Locals, Parsed>;

/** A field takes `nullable` over from the schema that it nests. */
type AddSchema<Parsed extends Field, Types> = Add<
  Add<Parsed, Step<'schema', Types>>,
  Types extends { output: infer Output } ? (null extends Output ? 'mayBeNull' : 'inert') : never
>;

type AddEntry<Parsed extends Field, Entry, Locals> = Entry extends string
  ? ScanEntry<Entry, Locals, Parsed>
  : Entry extends { '~standard': { types?: infer Types } }
    ? AddSchema<Parsed, NonNullable<Types>>
    : Entry extends RegExp
      ? Add<Parsed, Step<'check', 'string'>>
      : Entry extends (...args: never[]) => unknown
        ? Parsed
        : Entry extends { name: infer Name; args: readonly (infer Value)[] }
          ? Add<Parsed, EffectWith<Named<Name, Locals>, Value>>
          : Add<Parsed, 'opaque'>;

type ScanList<Entries, Locals, Parsed extends Field = NoRules> = Entries extends readonly [infer First, ...infer Rest]
  ? ScanList<Rest, Locals, AddEntry<Parsed, First, Locals>>
  : Entries extends readonly []
    ? Parsed
    : Add<Parsed, 'opaque'>;

/** The `Field` of one field's rules. `undefined` stands for an implied parent after `partial()`. */
export type Parse<Rules, Locals> = Rules extends string
  ? Scan<Rules, Locals, NoRules>
  : Rules extends undefined
    ? Field<[], [], 'sometimes' | 'implied'>
    : ScanList<Rules extends readonly unknown[] ? Rules : [Rules], Locals>;
