// Nests the fields of a rule map. The map is read by full path, and only unions of paths are cut up, since passing object
// types from alias to alias costs several times as much. At each level, `Paths` are the paths below `Prefix`, and `Sure`
// those of them whose own rules say that they are never missing.
import type { PathHead, PathsBelow, UnescapedKey } from '@org/goutil/internal';
import type { IsConfirmed, IsNeeded, Leaf, Parent, PartsOf, View } from './field.js';
import type { HoldsValues, ItemBefore } from './parent.js';
import type { Field, NoRules, Parse } from './parse.js';
import type { Empty } from './presence.js';

/** Lets any path index the map. `keyof` would be worked out anew for each field. */
type ByPath = { readonly [path: string]: unknown };

type Dotted = `${string}.${string}`;

/** The first keys that are never missing. That of an implied parent is one if a key below it is. */
type Needed<Sure, Paths> = Exclude<Sure, Dotted | '*'> | NeededAbove<Extract<Sure, Dotted>, Paths>;
type NeededAbove<Sure, Paths, Head = PathHead<Sure>> = Head extends Paths | '*'
  ? Head & Sure
  : [Needed<PathsBelow<Sure, Head & string>, PathsBelow<Paths, Head & string>>] extends [never]
    ? never
    : Head;

/** An empty implied parent counts as one without children. */
type Implied<Rules extends ByPath, Prefix extends string, Paths, Sure, As extends View, IsItem> = [
  As['side'],
  IsItem,
] extends ['input', false]
  ? Children<Rules, Prefix, Paths, Sure, As> | ([Needed<Sure, Paths>] extends [never] ? Empty : never)
  : Children<Rules, Prefix, Paths, Sure, As>;

type Declared<
  Parsed,
  Rules extends ByPath,
  Prefix extends string,
  Paths,
  Sure,
  As extends View,
  IsItem,
> = Parsed extends Field ? Parent<Parsed, Children<Rules, Prefix, Paths, Sure, As, Parsed>, As, IsItem> : never;

type Branch<Rules extends ByPath, Path extends string, Paths, Sure, As extends View, IsItem> = Path extends keyof Rules
  ? Declared<Parse<Rules[Path], As['locals']>, Rules, `${Path}.`, Paths, Sure, As, IsItem>
  : Implied<Rules, `${Path}.`, Paths, Sure, As, IsItem>;

type Item<Rules extends ByPath, Path extends string, Paths, Sure, As extends View, IsItem, Known> = [Paths] extends [
  never,
]
  ? Leaf<Rules[Path], As, IsItem, Known>
  : Branch<Rules, Path, Paths, Sure, As, IsItem>;

type Children<
  Rules extends ByPath,
  Prefix extends string,
  Paths,
  Sure,
  As extends View,
  Parsed extends Field = NoRules,
> = '*' extends Paths | ParentsIn<Extract<Paths, Dotted>>
  ? HoldsValues<PartsOf<Parsed>> extends true
    ? Record<string, Item<Rules, `${Prefix}*`, PathsBelow<Paths, '*'>, PathsBelow<Sure, '*'>, As, false, unknown>>
    : Item<Rules, `${Prefix}*`, PathsBelow<Paths, '*'>, PathsBelow<Sure, '*'>, As, true, ItemBefore<PartsOf<Parsed>>>[]
  : Unescaped<
      Extended<
        Shape<
          Marks<Rules, Prefix, Paths> & Record<Needed<Sure, Paths> & string, 0>,
          Rules,
          Prefix,
          Extract<Paths, Dotted>,
          Extract<Sure, Dotted>,
          As
        >,
        Rules,
        Prefix,
        Paths,
        As
      >,
      Paths
    >;

type ParentsIn<Path> = Path extends PathHead<Path> ? never : PathHead<Path>;

/** Each key as an optional property. At the top they keep their order and their link to the source. */
type Marks<Rules, Prefix, Paths> = Prefix extends ''
  ? { -readonly [Path in keyof Rules as PathHead<Path>]?: 0 }
  : { [Head in PathHead<Paths>]?: 0 };

type Member<Rules extends ByPath, Prefix extends string, Head extends string, Paths, Sure, As extends View> =
  Head extends ParentsIn<Paths>
    ? Branch<Rules, `${Prefix}${Head}`, PathsBelow<Paths, Head>, PathsBelow<Sure, Head>, As, false>
    : Leaf<Rules[`${Prefix}${Head}`], As>;

// `& {}` makes an editor show the properties instead of the alias.
type Shape<Heads, Rules extends ByPath, Prefix extends string, Paths, Sure, As extends View> = {
  [Head in keyof Heads]: Member<Rules, Prefix, Head & string, Paths, Sure, As>;
} & {};
type Flat<Type> = { [Key in keyof Type]: Type[Key] } & {};

type Confirmed<Rules extends ByPath, Prefix extends string, Paths, As extends View, Path = Paths> =
  Path extends PathHead<Path>
    ? IsConfirmed<Rules[`${Prefix}${Path & string}`], As> extends true
      ? `${Path}_confirmation` extends Paths
        ? never
        : Path
      : never
    : never;

type WithConfirmations<Type, Heads> = [Heads] extends [never]
  ? Type
  : Flat<Type & { [Head in keyof Type as `${Head & Heads & string}_confirmation`]: Type[Head] }>;

type WithOthers<Type, Mode> = 'keep' extends Mode ? Flat<Type & Record<string, unknown>> : Type;

/** With the keys that are not declared. */
type Extended<Type, Rules extends ByPath, Prefix extends string, Paths, As extends View> = WithOthers<
  As['side'] extends 'input' ? WithConfirmations<Type, Confirmed<Rules, Prefix, Paths, As>> : Type,
  As['mode']
>;

type Unescaped<Type, Paths> = [Extract<Paths, `${string}\\.${string}`>] extends [never]
  ? Type
  : { [Key in keyof Type as UnescapedKey<Key>]: Type[Key] };

type SurePaths<Rules extends ByPath, As extends View, Path = keyof Rules> = Path extends string
  ? IsNeeded<Rules[Path], As> extends true
    ? Path
    : never
  : never;

/** One side of the schema of a rule map. */
export type MapType<Rules, As extends View> = Rules extends ByPath
  ? Children<Rules, '', keyof Rules, SurePaths<Rules, As>, As>
  : never;
