import { type ArgumentSyntax, DefinitionError } from '@org/goutil/internal';

/** What a value that failed a filter should have been. */
export type Expectation =
  | 'string'
  | 'int'
  | 'uint'
  | 'int64'
  | 'number'
  | 'bool'
  | 'scalar'
  | 'array'
  | 'strings'
  | 'ints'
  | 'date'
  | 'urlEncoded'
  | 'wellFormed'
  | 'email';

/** The type that each kind of output stands for. `same` is the list that went in, with fewer items. */
export interface OutputTypes {
  string: string;
  int: number;
  number: number;
  bigint: bigint;
  bool: boolean;
  date: Date;
  array: unknown[];
  strings: string[];
  ints: number[];
  same: unknown[];
}

/** Gives the filtered value, or `undefined` for a failure. It never throws and never changes its input. */
export type Transform = (value: unknown) => unknown;

/** All that is known about one built-in filter. */
export interface FilterDefinition {
  readonly name: string;
  readonly aliases?: readonly string[];
  /** By default `'list'`. */
  readonly syntax?: ArgumentSyntax;
  /** Its arguments as the docs show them, such as `start[,length]`. In brackets if all may be left out. */
  readonly usage?: string;
  readonly summary: string;
  readonly expects: Expectation;
  readonly output: keyof OutputTypes;
  /** It turns a single value into a list. */
  readonly makesList?: true;
  /** Throws `DefinitionError` on bad arguments. Without arguments it makes no closure, so that V8 can inline the result. */
  build(args: readonly string[]): Transform;
}

/** The `build` of a filter that takes no arguments. */
export function withoutArguments(args: readonly string[], transform: Transform): Transform {
  if (args.length > 0) throw new DefinitionError('It takes no arguments.');
  return transform;
}
