import type { Instance, OutputValue, TextOf, ValueTypes } from './output-value.js';
import type { Step } from './vocabulary.js';

/** What each type rule takes, and what a filter takes by what it expects. */
interface Takes extends Omit<ValueTypes, 'int' | 'number' | 'bigint' | 'bool' | 'date' | 'file' | 'ints'> {
  int: number | string;
  uint: number | string;
  number: number | string;
  bigint: bigint | number | string;
  int64: bigint | number | string;
  bool: boolean | 0 | 1 | string;
  scalar: string | number | bigint | boolean;
  date: Date | string;
  file: ValueTypes['file'] | Instance<'FileList', never>;
  ints: (number | string)[];
}

type FilterInput<Filter, List> = Filter extends { name: 'toArray' }
  ? List | (List extends (infer Item)[] ? Item : never) | null | undefined
  : Filter extends { expects: infer Expected }
    ?
        | (Filter extends { makesList: true } ? string : never)
        | (Filter extends { output: 'array' | 'same' } ? List : Expected extends keyof Takes ? Takes[Expected] : string)
    : never;

/** The scalars that have the same text as a listed value. */
type SameText<Text> = string extends Text
  ? Takes['scalar']
  :
      | Text
      | (Text extends `${infer Value extends number}`
          ? Value
          : Text extends `${infer Value extends boolean}`
            ? Value
            : never);

type Changing = Step<'filter' | 'custom' | 'convert' | 'schema'>;

/** The input of a type rule that does not convert, which later rules may narrow. */
type Unconverted<First, Rest extends unknown[]> = OutputValue<
  [Extract<Rest[number], Changing>] extends [never] ? [First, ...Rest] : [First]
>;

/** The values that can pass the steps. The first step decides, since the later ones see what it leaves. */
export type InputValue<Steps, Strict, List = unknown[]> = Steps extends [infer First, ...infer Rest]
  ? First extends Step<'type', infer Type extends keyof Takes>
    ? [Strict, Type] extends [true, 'int' | 'number' | 'bigint' | 'bool' | 'ints'] | [unknown, 'string']
      ? Unconverted<First, Rest>
      : Takes[Type]
    : First extends Step<'check', infer Type extends keyof Takes>
      ? Takes[Type]
      : First extends Step<'in', infer Listed>
        ? SameText<TextOf<Listed>>
        : First extends Step<'filter', infer Filter>
          ? FilterInput<Filter, List>
          : First extends Step<'convert', infer Name>
            ? Strict extends true
              ? OutputValue<[First]>
              : Takes[Name extends 'date' | 'dateTime' ? 'date' : 'bool']
            : First extends Step<'schema', { input: infer Input }>
              ? Input
              : unknown
  : unknown;
