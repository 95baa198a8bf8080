import type {
  Context as CflagContext,
  CommandKeys,
  FlagKeys,
  StringForm,
  TypedKeys,
  TypeName,
  ValueKeys,
} from '@org/cflag/internal';
import type { Io, Validator } from '@org/goutil/internal/terminal';
import type { Checked, FieldValues, Merged } from './infer.js';

/** A word to offer when Tab is pressed. zsh and fish show its `desc`. */
export type Completion = string | { value: string; desc?: string | undefined };

type Completions = readonly Completion[] | undefined;

/** The keys that gcli adds to options and arguments. */
export interface AppValueKeys {
  /** The question to ask if nothing else gives a value and somebody is there to answer. */
  prompt?: string;
  /** Hides the answer, and keeps the value out of help and errors. */
  secret?: boolean;
  /** The words to offer for this value. `undefined` offers file names. */
  complete?(word: string, context: { options: Record<string, unknown>; io: Io }): Completions | Promise<Completions>;
}

type NoRules = { rules?: undefined };

type RuleKeys =
  | (TypedKeys & NoRules)
  | {
      /** A rule string of `@org/validate`, which validates, converts and types the value. */
      rules: string;
      type?: TypeName | ((text: string) => unknown);
      validate?: Validator<never>;
    };

/** An option of cflag, with `rules`, `prompt`, `secret` and `complete`. */
export type OptionDefinition = (StringForm & NoRules) | (ValueKeys & FlagKeys & AppValueKeys & RuleKeys);

/** An argument of cflag, with `rules`, `prompt`, `secret` and `complete`. */
export type ArgumentDefinition = (StringForm & NoRules) | (ValueKeys & AppValueKeys & RuleKeys);

export type OptionMap = Readonly<Record<string, OptionDefinition>>;
export type ArgumentMap = Readonly<Record<string, ArgumentDefinition>>;
export type NoFields = Record<never, never>;
export type CheckedOptions<Options> = Options &
  OptionMap &
  Checked<NoInfer<Options>, keyof Exclude<OptionDefinition, string>>;
type CheckedArguments<Args> = Args & ArgumentMap & Checked<NoInfer<Args>, keyof Exclude<ArgumentDefinition, string>>;

/** What a command's `run` and each middleware receive. */
export interface Context<Options = Record<string, unknown>, Args = Record<string, unknown>>
  extends CflagContext<Options, Args> {
  /** The names of the commands that lead to this one, without the app's: `['remote', 'add']`. */
  path: readonly string[];
}

/** How a parent lists a command. */
interface Listing {
  name: string;
  desc?: string;
  aliases?: readonly string[];
  /** The heading under which the parent's help lists it. */
  category?: string;
  /** Leaves it out of help, suggestions, completion and documents. */
  hidden?: boolean;
}

/** The keys of a command that holds others. */
export interface ParentKeys {
  commands?: readonly Subcommand[];
  /** The name of the subcommand that runs when none is named. */
  defaultCommand?: string;
}

/** The options, the arguments and the handler, which is typed from them. */
export interface TypedBody<Options, Args, Inherited = unknown> {
  options?: CheckedOptions<Options>;
  args?: CheckedArguments<Args>;
  /** The handler. A number that it returns is the exit code. */
  run?(context: Context<FieldValues<Inherited & Options, 'option'>, FieldValues<Args, 'argument'>>): unknown;
}

/** What `defineCommand` and `app.add` take. */
export interface CommandDefinition<Options = NoFields, Args = NoFields, Inherits = []>
  extends Omit<CommandKeys, 'name'>,
    Listing,
    ParentKeys,
    TypedBody<Options, Args, Merged<Inherits>> {
  /** Options of commands above, made by `defineOptions`, whose values `run` gets with their types. */
  inherits?: Inherits;
}

/** A definition that stands in a list, where its values have no inferred types. */
export interface PlainDefinition extends Omit<CommandKeys, 'name'>, Listing, ParentKeys {
  options?: OptionMap;
  args?: ArgumentMap;
  inherits?: readonly OptionMap[];
  run?(context: Context): unknown;
}

/** A command that can run as an app of its own. */
export interface Command {
  /** Runs a command line, by default the process's. With no `io` it also sets `process.exitCode`. */
  run(argv?: readonly string[], io?: Partial<Io>): Promise<number>;
  /** The help text, coloured and wrapped for the host's stdout. */
  help(options?: { io?: Partial<Io> }): Promise<string>;
}

// Without `run`, whose other signature would leave the handlers of plain definitions untyped.
export type BuiltCommand = Pick<Command, 'help'>;
type Loadable = BuiltCommand | (Omit<PlainDefinition, 'name'> & { name?: string });

/** A command whose module loads only when it is needed. */
export interface LazyCommand extends Listing {
  /** Gives the command, or a module whose default export it is. */
  load(): Promise<Loadable | { default: Loadable }>;
}

/** An entry of `commands`: a definition, what `defineCommand` or cflag's `command` made of one, or a lazy command. */
export type Subcommand = PlainDefinition | BuiltCommand | LazyCommand;
