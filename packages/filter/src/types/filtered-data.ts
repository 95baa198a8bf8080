import type { IsPattern, PathHead, PathsBelow, UnescapedKey } from '@org/goutil/internal';
import type { Filtered } from './rule-string.js';

type Below<Rules, Head extends string> = { [Path in keyof Rules as PathsBelow<Path, Head>]: Rules[Path] };
type Named<Rules> = Exclude<PathHead<keyof Rules>, '*'>;
type HeadFor<Heads, Key> = Heads extends unknown
  ? UnescapedKey<Heads> extends `${Key & (string | number)}`
    ? Heads
    : never
  : never;
type Own<Value, Rules, Head> = Head extends keyof Rules ? Filtered<Rules[Head], Value> : Value;
type Skipped<Value> = unknown extends Value ? null | undefined : Extract<Value, null | undefined>;

/** A value after the filters of one key, and then those of the paths below that key. */
type Through<Value, Rules, Head> = [Head] extends [never]
  ? Value
  : Head extends string
    ? Skipped<Value> | Inside<Own<Exclude<Value, null | undefined>, Rules, Head>, Below<Rules, Head>>
    : never;

type Each<Value, Rules> = Through<Value, Rules, Extract<PathHead<keyof Rules>, '*'>>;
type Member<Value, Rules, Key> = Through<Each<Value, Rules>, Rules, HeadFor<Named<Rules>, Key>>;

/** Where the keys are not known, a member may be any of the named ones, or none. */
type AnyMember<Value, Rules> = Each<Value, Rules> | Through<Each<Value, Rules>, Rules, Named<Rules>>;

type Open<Value, Rules> = [Named<Rules>] extends [never]
  ? Record<string, Each<Value, Rules>>
  : { [Head in Named<Rules> as UnescapedKey<Head>]?: Through<Each<Value, Rules>, Rules, Head> } & Record<
      string,
      AnyMember<Value, Rules>
    >;

/** The kinds of key that let a list pass. */
type Index = '*' | `${number}`;

type Inside<Value, Rules> = [keyof Rules] extends [never]
  ? Value
  : unknown extends Value
    ? Open<unknown, Rules> | (PathHead<keyof Rules> extends Index ? AnyMember<unknown, Rules>[] : never)
    : Value extends readonly (infer Item)[]
      ? AnyMember<Item, Rules>[]
      : Value extends object
        ? string extends keyof Value
          ? Open<Value[keyof Value], Rules>
          : { [Key in keyof Value]: Member<Value[Key], Rules, Key> }
        : Extract<Value, null | undefined>;

type WithTextKeys<Rules> = { [Path in keyof Rules as `${Path & (string | number)}`]: Rules[Path] };

/** The type of `Data` after a filtration by `Rules`. */
export type FilteredData<Rules, Data> =
  IsPattern<keyof WithTextKeys<Rules>> extends true
    ? unknown
    : Inside<Exclude<Data, null | undefined>, WithTextKeys<Rules>>;
