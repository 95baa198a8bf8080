import type { Io, StandardSchema } from '@org/goutil/internal/terminal';
import type { TypeName, TypeValues } from './types.js';

type Trim<S> = S extends ` ${infer Rest}` ? Trim<Rest> : S extends `${infer Rest} ` ? Trim<Rest> : S;
type Split<S> = S extends `${infer Head},${infer Rest}` ? Trim<Head> | Split<Rest> : Trim<S>;
type IsOn<S> = Lowercase<Trim<S> & string> extends 'true' | 'on' | 'yes' | 'required' ? true : false;

type Setting<Key, Text> = Key extends 'required' | 'multiple'
  ? Record<Key, IsOn<Text>>
  : Key extends 'type' | 'default'
    ? Record<Key, Trim<Text>>
    : Key extends 'choices'
      ? { choices: Split<Text>[] }
      : unknown;
type Pair<S> = S extends `${infer Key}=${infer Text}` ? Setting<Trim<Key>, Text> : unknown;
type NamedForm<S> = S extends `${infer Head};${infer Rest}` ? Pair<Head> & NamedForm<Rest> : Pair<S>;

type SimpleForm<S, Kind> = S extends `${string};${infer Tail}`
  ? Tail extends `${infer Required};${infer Third}`
    ? { required: IsOn<Required> } & (Kind extends 'option'
        ? unknown
        : Trim<Third> extends ''
          ? unknown
          : { default: '' })
    : { required: IsOn<Tail> }
  : unknown;

/** The keys of the named string form. */
export type NamedKey =
  | 'name'
  | 'type'
  | 'short'
  | 'shorts'
  | 'required'
  | 'default'
  | 'desc'
  | 'env'
  | 'multiple'
  | 'hidden'
  | 'group'
  | 'choices';

type ObjectForm<D, Kind> = D extends string
  ? string extends D
    ? BoundOption<unknown>
    : D extends `${infer Key}=${string}`
      ? Trim<Key> extends NamedKey
        ? NamedForm<D>
        : SimpleForm<D, Kind>
      : SimpleForm<D, Kind>
  : D;

/** An option whose value has a known type. The key exists for the compiler only. */
export interface BoundOption<Value> {
  readonly '~value': Value;
  desc?: string;
}

type Converted<D> = D extends { type: infer Type }
  ? Type extends TypeName
    ? TypeValues[Type]
    : Type extends (text: string) => infer Parsed
      ? Exclude<Parsed, undefined>
      : string
  : string;

type Chosen<D, Value> = D extends { type: (text: string) => unknown }
  ? Value
  : D extends { choices: readonly (infer Choice extends Value)[] }
    ? Choice
    : Value;

/** A schema's `undefined` is refused, unless the default is blank. A field that may be absent gets it from `Absent`. */
type Validated<D, Output> = D extends { default: infer Default }
  ? '' extends Default
    ? Output
    : Exclude<Output, undefined>
  : Exclude<Output, undefined>;

type Item<D> = D extends { validate: StandardSchema<infer Output> } ? Validated<D, Output> : Chosen<D, Converted<D>>;

/** No validator sees these values, so they may lie outside the type that one gives. */
type Implied<D, One> = D extends { type: 'bool' }
  ? false
  : D extends { type: 'count' }
    ? 0
    : D extends { type: 'map' }
      ? Record<never, never> extends One
        ? never
        : Partial<One>
      : undefined;

type Absent<D, One> = D extends { required: true }
  ? never
  : D extends { default: infer Default }
    ? undefined extends Default
      ? Implied<D, One>
      : never
    : Implied<D, One>;

/** The value of a definition in its object form, given the type of one item. */
export type ValueFrom<D, One> = D extends { multiple: true }
  ? D extends { type: 'map' }
    ? One | Absent<D, One>
    : One[]
  : One | Absent<D, One>;

type ValueOfObject<D> = D extends BoundOption<infer Value> ? Value : ValueFrom<D, Item<D>>;

/** The value of one option or argument. */
export type ValueOf<D, Kind extends 'option' | 'argument'> = ValueOfObject<ObjectForm<D, Kind>>;

export type ValuesOf<Fields, Kind extends 'option' | 'argument'> = {
  -readonly [Key in keyof Fields]: ValueOf<Fields[Key], Kind>;
} & {};

/** Turns each key that a definition should not have into a compile error. */
export type KnownKeysOnly<Fields, Known> = {
  [Key in keyof Fields]: Fields[Key] extends string
    ? unknown
    : { [Stray in Exclude<keyof Fields[Key], Known | '~value'>]: { unknownKey: Stray } };
};

/** Where an option's value came from. */
export type Source = 'flag' | 'env' | 'config' | 'prompt' | 'default';

/** What a command line said. */
export interface Parsed<Options = Record<string, unknown>, Args = Record<string, unknown>> {
  options: Options;
  args: Args;
  /** The words beyond the declared arguments. */
  rest: string[];
  /** Where each option that has a value got it. */
  sources: { [Key in keyof Options]?: Source };
}

/** What a command's `run` receives. */
export interface Context<Options = Record<string, unknown>, Args = Record<string, unknown>>
  extends Parsed<Options, Args> {
  io: Io;
}
