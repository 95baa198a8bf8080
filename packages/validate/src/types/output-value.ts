import type { FilterOutput } from '@org/filter/internal';
import type { FilterFacts, Step } from './vocabulary.js';

/** An instance of a global class. A project may have the types of the DOM, of Node, or of neither. */
export type Instance<Name extends string, Otherwise> =
  typeof globalThis extends Record<Name, { prototype: infer Type }> ? Type : Otherwise;

/** The type that each `ValueType` stands for. */
export interface ValueTypes {
  string: string;
  int: number;
  number: number;
  bigint: bigint;
  numeric: number | string;
  bool: boolean;
  date: Date;
  file: Instance<'File', { name: string; size: number; type: string }>;
  array: unknown[];
  strings: string[];
  ints: number[];
  object: Record<string, unknown>;
}

interface Converted {
  date: string;
  dateTime: string;
  accepted: true;
  declined: false;
}

/** What a value is after a rule of that type. Some rules convert, and the others leave what was known of it. */
type Typed<Value, Type extends keyof ValueTypes> = unknown extends Value
  ? ValueTypes[Type]
  : Type extends 'numeric' | 'array' | 'object'
    ? Value
    : Type extends 'string'
      ? [Value] extends [string]
        ? Value
        : string
      : ValueTypes[Type];

export type TextOf<Value> = unknown extends Value ? string : `${Value & (string | number | bigint | boolean)}`;
type NumberOf<Text> = Text extends `${infer Value extends number}` ? Value : number;
type BigIntOf<Text> = Text extends `${infer Value extends bigint}` ? Value : bigint;
type BoolOf<Text> = Text extends 'true' | '1' | 'on' | 'yes'
  ? true
  : Text extends 'false' | '0' | 'off' | 'no'
    ? false
    : boolean;

/** Without a declared type, `in` outputs what it lists. With one, the value stays, and is equal to one of those. */
type Among<Value, Declared, Listed> = Declared extends 'unknown'
  ? Listed
  : Declared extends 'string'
    ? TextOf<Listed>
    : Declared extends 'int' | 'number'
      ? [Value] extends [number]
        ? NumberOf<TextOf<Listed>>
        : Value
      : Declared extends 'bool'
        ? BoolOf<TextOf<Listed>>
        : Declared extends 'bigint'
          ? BigIntOf<TextOf<Listed>>
          : Value;

type After<Value, Declared, Next> =
  Next extends Step<'type' | 'check', infer Type extends keyof ValueTypes>
    ? Typed<Value, Type>
    : Next extends Step<'in', infer Listed>
      ? Among<Value, Declared, Listed>
      : Next extends Step<'filter', infer Filter extends FilterFacts>
        ? FilterOutput<Filter, Value>
        : Next extends Step<'convert', infer Name extends keyof Converted>
          ? Converted[Name]
          : Next extends Step<'custom', infer Output>
            ? Output
            : Next extends Step<'schema', { output: infer Output }>
              ? Exclude<Output, null | undefined>
              : unknown;

/** As `TypeTracker` has it: a text filter declares nothing, and a nested schema may or may not. */
type Declares<Declared, Next> =
  Next extends Step<'type', infer Type>
    ? Type
    : Next extends Step<'filter', { name: infer Name; output: infer Type }>
      ? [Declared, Type] extends ['unknown', 'string']
        ? Name extends 'toStr'
          ? Type
          : Declared
        : Type
      : Next extends Step<'convert', 'accepted' | 'declined'>
        ? 'bool'
        : Next extends Step<'custom'>
          ? 'unknown'
          : Next extends Step<'schema'>
            ? 'unknown' | 'nested'
            : Declared;

/** The type of a `Value` that has passed the steps. */
export type OutputValue<Steps, Value = unknown, Declared = 'unknown'> = Steps extends [infer Next, ...infer Rest]
  ? OutputValue<Rest, After<Value, Declared, Next>, Declares<Declared, Next>>
  : Value;
