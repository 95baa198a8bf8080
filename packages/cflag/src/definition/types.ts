import type { StandardSchema, Validator } from '@org/goutil/internal/terminal';

/** The value that each type name gives. */
export interface TypeValues {
  string: string;
  bool: boolean;
  int: number;
  uint: number;
  float: number;
  bigint: bigint;
  count: number;
  duration: number;
  map: Record<string, string>;
}

export type TypeName = keyof TypeValues;

/** The keys that options and arguments share. */
export interface ValueKeys {
  /** Its help text. A back-quoted word in it names the value. */
  desc?: string;
  required?: boolean;
  /** Text is converted as if it had been typed. */
  default?: unknown;
  /** Makes the value a list. The type, the choices and the validator apply to each item. */
  multiple?: boolean;
  choices?: readonly (string | number | bigint)[];
  /** The environment variable to read when the command line gives no value. */
  env?: string;
}

/** The keys that only options have. */
export interface FlagKeys {
  /** The long flag without its dashes, where it is not the key in kebab case. */
  name?: string;
  /** One or more short names. One letter takes one dash, and several letters take two. */
  short?: string | readonly string[];
  /** Leaves it out of help, suggestions and completion. */
  hidden?: boolean;
  /** The heading under which help lists it. */
  group?: string;
  /** The keys of options that cannot be given with this one. */
  conflicts?: string | readonly string[];
  /** The keys of options that must have a value when this one is given. */
  requires?: string | readonly string[];
}

export type ParseFunction = (text: string) => unknown;

/** A union over `type`, so that an inline validator knows the type of its value. */
export type TypedKeys =
  | { type?: undefined; validate?: Validator<string> }
  | { [Name in TypeName]: { type: Name; validate?: Validator<TypeValues[Name]> } }[TypeName]
  | { type: ParseFunction; validate?: Validator<never> };

/** Any string. The key lets the compiler tell which member of `TypedKeys` an object without a `type` is. */
export type StringForm = string & { type?: undefined };

/** An option: an object, `'desc;required;shorts'`, or `'type=int;shorts=i;desc=text'`. */
export type OptionDefinition = StringForm | (ValueKeys & FlagKeys & TypedKeys);

/** An argument: an object, or `'desc;required;default'`. */
export type ArgumentDefinition = StringForm | (ValueKeys & TypedKeys);

/** What a command says about itself, beside its options, arguments and handler. */
export interface CommandKeys {
  /** By default, the name of the script. */
  name?: string;
  /** Adds `-V` and `--version`. */
  version?: string;
  desc?: string;
  /** Longer text for the end of its help. */
  help?: string;
  examples?: string | readonly string[];
  /** Collects the words beyond the declared arguments in `rest`. Otherwise they are an error. */
  rest?: boolean;
  /** Puts all from the first word beyond the declared arguments in `rest`, flags too. */
  passThrough?: boolean;
}

/** An option or an argument in its object form, as the parser sees it. */
export interface FieldDefinition extends ValueKeys, FlagKeys {
  type?: TypeName | ParseFunction | undefined;
  validate?: Validator<never> | StandardSchema;
  secret?: boolean;
}

/** A command as the parser sees it. */
export interface LevelDefinition extends CommandKeys {
  options?: Readonly<Record<string, unknown>> | undefined;
  args?: Readonly<Record<string, unknown>> | undefined;
}
