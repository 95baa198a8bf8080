// Nests the fields of a rule map by their paths, for the output or the input side.
import type { PathHead, PathsBelow, UnescapedKey } from '@org/goutil/internal';
import type { InputValue } from './input-value.js';
import type { OutputValue } from './output-value.js';
import type { Around, Cut, HoldsValues, ItemBefore, ParentInput, ParentOutput } from './parent.js';
import type { Field, Parse, StepsOf } from './parse.js';
import type { AlwaysInput, AlwaysOutput, Empty, Has, WithEmptyInput, WithEmptyOutput } from './presence.js';

/** The side that is wanted, the options that are on, and the schema's own rules and filters. */
export interface View<Side = unknown, Mode = unknown, Locals = unknown> {
  side: Side;
  mode: Mode;
  locals: Locals;
}

type Below<Rules, Head extends string> = { [Path in keyof Rules as PathsBelow<Path, Head>]: Rules[Path] };
type ParentsIn<Path> = Path extends `${string}.${string}` ? Exclude<PathHead<Path>, Path> : never;

type Finished<Value, Notes, As extends View, IsItem> = As['side'] extends 'output'
  ? WithEmptyOutput<Value, Notes>
  : WithEmptyInput<Value, Notes, As['mode'], IsItem>;

type Leaf<Parsed, As extends View, IsItem = false, Known = unknown> = Parsed extends Field
  ? Finished<
      As['side'] extends 'output'
        ? OutputValue<StepsOf<Parsed>, Known>
        : InputValue<StepsOf<Parsed>, Has<As['mode'], 'strict'>>,
      Parsed['notes'],
      As,
      IsItem
    >
  : never;

type Children<Rules, As extends View, Parts extends Cut = Cut<[], []>> =
  '*' extends PathHead<keyof Rules>
    ? HoldsValues<Parts> extends true
      ? Record<string, Member<Rules, '*', As>>
      : Member<Rules, '*', As, true, ItemBefore<Parts>>[]
    : Shape<Rules, As, Keys<Rules, As>>;

type ParentValue<Parts extends Cut, Rules, As extends View> = As['side'] extends 'output'
  ? ParentOutput<Parts, Children<Rules, As, Parts>>
  : ParentInput<Parts, Has<As['mode'], 'strict'>, Children<Rules, As, Parts>>;

type Parent<Parsed, Rules, As extends View, IsItem> = Parsed extends Field
  ? Finished<ParentValue<Around<StepsOf<Parsed>>, Rules, As>, Parsed['notes'], As, IsItem>
  : never;

/** An empty implied parent counts as one without children. */
type Implied<Rules, As extends View, IsItem> = [As['side'], IsItem] extends ['input', false]
  ? Children<Rules, As> | ([Needed<Rules, As>] extends [never] ? Empty : never)
  : Children<Rules, As>;

type Member<Rules, Head, As extends View, IsItem = false, Known = unknown> =
  Head extends ParentsIn<keyof Rules>
    ? Head extends keyof Rules
      ? Parent<Parse<Rules[Head], As['locals']>, Below<Rules, Head>, As, IsItem>
      : Implied<Below<Rules, Head>, As, IsItem>
    : Leaf<Parse<Rules[Head & keyof Rules], As['locals']>, As, IsItem, Known>;

type IsNeeded<Parsed, As extends View> = Parsed extends Field
  ? As['side'] extends 'output'
    ? AlwaysOutput<Parsed['notes'], As['mode']>
    : AlwaysInput<Parsed['notes'], As['mode']>
  : never;

/** The first keys that are never missing. That of an implied parent is one if a key below it is. */
type Needed<Rules, As extends View, Head = PathHead<keyof Rules>> = Head extends '*'
  ? never
  : Head extends keyof Rules
    ? IsNeeded<Parse<Rules[Head], As['locals']>, As> extends true
      ? Head
      : never
    : [Needed<Below<Rules, Head & string>, As>] extends [never]
      ? never
      : Head;

type Confirmed<Rules, As extends View, Head = PathHead<keyof Rules>> = Head extends keyof Rules
  ? 'confirmed' extends (Parse<Rules[Head], As['locals']> & Field)['notes']
    ? `${Head & string}_confirmation` extends keyof Rules
      ? never
      : Head
    : never
  : never;

type Confirmations<Heads, Sure> = [Heads] extends [never]
  ? unknown
  : { [Head in Heads & string as `${UnescapedKey<Head>}_confirmation`]?: Head } & {
      [Head in Heads & Sure & string as `${UnescapedKey<Head>}_confirmation`]: Head;
    };

/** Each property, with the key of the path that declares it. The first part keeps the order of declaration. */
type Keys<Rules, As extends View> = {
  -readonly [Path in keyof Rules as UnescapedKey<PathHead<Path>>]?: PathHead<Path>;
} & { [Head in Needed<Rules, As> & string as UnescapedKey<Head>]: unknown } & (As['side'] extends 'input'
    ? Confirmations<Confirmed<Rules, As>, Needed<Rules, As>>
    : unknown) &
  ('keep' extends As['mode'] ? Record<string, unknown> : unknown);

// `& {}` makes an editor show the properties instead of this alias.
type Shape<Rules, As extends View, Heads> = {
  [Key in keyof Heads]: string extends Key ? unknown : Member<Rules, Heads[Key] & string, As>;
} & {};

/** One side of the schema of a rule map. */
export type MapType<Rules, As extends View> = string extends keyof Rules ? unknown : Children<Rules, As>;

/** One side of the schema of one value. */
export type SingleType<Rules, As extends View> =
  IsNeeded<Parse<Rules, As['locals']>, As> extends true
    ? Leaf<Parse<Rules, As['locals']>, As>
    : Leaf<Parse<Rules, As['locals']>, As> | undefined;
