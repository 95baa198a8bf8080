// Reads a field's rules into steps and flags. Arguments that bear on no type are dropped, so that most fields share
// one `Field`, and the checker works out all that follows only once for them.
import type { ArgumentSyntax, IsOpaque, ReadArguments, Trimmed } from '@org/goutil/internal';
import type { Meaning, MeaningOf, Step } from './vocabulary.js';

/** The steps are `[...settled, ...recent]`. A type rule joins `settled`, which ends at the last filter. */
export interface Field<Settled extends Step[] = Step[], Recent extends Step[] = Step[], Notes = unknown> {
  settled: Settled;
  recent: Recent;
  /** Flags and mistakes. */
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

type EffectWith<Named, Values> =
  Named extends Meaning<infer Effect, unknown> ? (Effect extends Step<'in'> ? Step<'in', Values> : Effect) : never;

/** Stands for a rule whose arguments may run on past the next `|`. */
interface Open<Named, Start> {
  named: Named;
  start: Start;
}

type WithArguments<Named, Text> =
  Named extends Meaning<infer Effect, infer Syntax>
    ? Syntax extends 'regex'
      ? Open<Named, Text>
      : Text extends `${string}"${string}`
        ? Open<Named, Text>
        : Effect extends Step<'in'>
          ? Step<'in', ReadArguments<Text, 'list'>['value']>
          : Effect
    : never;

/** The effect of the text between two `|`. */
type Piece<Text, Locals> = Text extends `${infer Name}:${infer Rest}`
  ? WithArguments<MeaningOf<Trimmed<Name>, Locals>, Rest>
  : EffectWith<MeaningOf<Trimmed<Text>, Locals>, never>;

type Resume<Parsed extends Field, Named, Text, Locals> =
  Named extends Meaning<unknown, infer Syntax extends ArgumentSyntax>
    ? ReadArguments<Text, Syntax> extends { value: infer Values; after: infer Rest }
      ? Scan<Rest, Locals, Add<Parsed, EffectWith<Named, Values>>>
      : never
    : never;

// An empty last rule is valid, but it is where an editor asks for names.
type Scan<Text, Locals, Parsed extends Field> = Text extends `${infer First}|${infer Rest}`
  ? Piece<First, Locals> extends Open<infer Named, infer Start extends string>
    ? Resume<Parsed, Named, `${Start}|${Rest}`, Locals>
    : Scan<Rest, Locals, Add<Parsed, Piece<First, Locals>>>
  : Piece<Text, Locals> extends Open<infer Named, infer Start>
    ? Resume<Parsed, Named, Start, Locals>
    : Add<Parsed, Piece<Text, Locals>>;

/** In the array form, a string that starts with a regex rule is not split. */
type ScanEntry<Text, Locals, Parsed extends Field> = Text extends `${infer Name}:${string}`
  ? MeaningOf<Trimmed<Name>, Locals> extends Meaning<infer Effect, 'regex'>
    ? Add<Parsed, Effect>
    : Scan<Text, Locals, Parsed>
  : Scan<Text, Locals, Parsed>;

/** A field takes `nullable` over from the schema that it nests. */
type AddSchema<Parsed extends Field, Types> = Add<
  Add<Parsed, Step<'schema', Types>>,
  Types extends { output: infer Output } ? (null extends Output ? 'mayBeNull' : 'inert') : never
>;

type AddEntry<Parsed extends Field, Entry, Locals> = Entry extends string
  ? IsOpaque<Entry> extends true
    ? Add<Parsed, 'opaque'>
    : ScanEntry<Entry, Locals, Parsed>
  : Entry extends { '~standard': { types?: infer Types } }
    ? AddSchema<Parsed, NonNullable<Types>>
    : Entry extends RegExp
      ? Add<Parsed, Step<'check', 'string'>>
      : Entry extends (...args: never[]) => unknown
        ? Parsed
        : Entry extends { name: infer Name; args: readonly (infer Value)[] }
          ? string extends Name
            ? Add<Parsed, 'opaque'>
            : Add<Parsed, EffectWith<MeaningOf<Name, Locals>, Value>>
          : Add<Parsed, 'opaque'>;

type ScanList<Entries, Locals, Parsed extends Field = NoRules> = Entries extends readonly [infer First, ...infer Rest]
  ? ScanList<Rest, Locals, AddEntry<Parsed, First, Locals>>
  : Entries extends readonly []
    ? Parsed
    : Add<Parsed, 'opaque'>;

/** The `Field` of one field's rules, or a union of them for a union of rules. `undefined` stands for an implied parent after `partial()`. */
export type Parse<Rules, Locals> = Rules extends string
  ? IsOpaque<Rules> extends true
    ? Add<NoRules, 'opaque'>
    : Scan<Rules, Locals, NoRules>
  : Rules extends undefined
    ? Field<[], [], 'sometimes' | 'implied'>
    : ScanList<Rules extends readonly unknown[] ? Rules : [Rules], Locals>;
