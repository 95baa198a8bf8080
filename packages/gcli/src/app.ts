import {
  COMMAND_KEYS,
  type CommandKeys,
  DEFINITION,
  DefinitionError,
  didYouMean,
  findBadKey,
  renderHelp,
  resolveIo,
  runInHost,
  scriptName,
} from '@org/cflag/internal';
import { CommandNode, type Definition } from './definition/command-node.js';
import { compileScope } from './definition/compile.js';
import type { FieldValues } from './definition/infer.js';
import type {
  ArgumentMap,
  BuiltCommand,
  CheckedOptions,
  Command,
  CommandDefinition,
  LazyCommand,
  NoFields,
  OptionMap,
  ParentKeys,
  TypedBody,
} from './definition/types.js';
import { dispatch, type Program } from './run/dispatch.js';
import { type AppEvents, Hooks, type Middleware } from './run/hooks.js';
import type { Config } from './run/resolve.js';

/** The app's own options with their types, beside those of whichever command runs. */
type AnyCommandOptions<Known> = Known & Record<string, unknown>;

/** What `createApp` takes. */
export interface AppDefinition<Options = NoFields, Args = NoFields>
  extends CommandKeys,
    ParentKeys,
    TypedBody<Options, Args> {
  config?: Config<AnyCommandOptions<Partial<FieldValues<Options, 'option'>>>>;
}

/** A program of many commands. `add`, `use` and `on` return the app. */
export interface App<Options = unknown> extends Command {
  add<
    const Own extends OptionMap = NoFields,
    const Args extends ArgumentMap = NoFields,
    const Inherits extends readonly OptionMap[] = [],
  >(command: CommandDefinition<Own, Args, Inherits> | BuiltCommand | LazyCommand): this;
  /** Wraps each run. The first middleware is the outermost. */
  use(middleware: Middleware<AnyCommandOptions<Options>>): this;
  /** Observes each run. A listener is awaited, and what it returns is ignored. */
  on<Name extends keyof AppEvents>(
    name: Name,
    listener: (event: AppEvents<AnyCommandOptions<Options>>[Name]) => unknown,
  ): this;
}

/** Where an app keeps its commands, for `/testing`. A shared symbol would cost each start one more file. */
export interface Rooted {
  '~root'?: CommandNode;
}

function commandOf(program: Program): Command {
  const command: Command = {
    run: (argv = process.argv.slice(2), io) => runInHost(io, (host) => dispatch(program, argv, host)),
    help: async ({ io } = {}) => renderHelp(program.root.helpTopic(), resolveIo(io)),
  };
  return Object.defineProperty(command, '~root' satisfies keyof Rooted, { value: program.root });
}

function callable<Callback>(method: string, callback: Callback): Callback {
  if (typeof callback !== 'function') throw new DefinitionError(`app.${method}() takes a function.`);
  return callback;
}

/** Checks options that several commands share, and keeps their types for `options` and `inherits`. */
export function defineOptions<const Options extends OptionMap>(options: CheckedOptions<Options>): Options {
  const problem = findBadKey({ options }, COMMAND_KEYS);
  if (problem) throw new DefinitionError(problem);
  compileScope({ options });
  return options;
}

/** `defineCommand`, without the inference of types. */
export function buildCommand(definition: Definition): Command {
  if (typeof definition?.name !== 'string') throw new DefinitionError('A command needs a name.');
  const root = new CommandNode(definition, 'command');
  return Object.defineProperty(commandOf({ root, hooks: new Hooks(), config: undefined }), DEFINITION, {
    value: definition,
  });
}

/** Builds a command, for an app or to run alone. The types of its options and arguments follow from the definition. */
export function defineCommand<
  const Options extends OptionMap = NoFields,
  const Args extends ArgumentMap = NoFields,
  const Inherits extends readonly OptionMap[] = [],
>(definition: CommandDefinition<Options, Args, Inherits>): Command {
  return buildCommand(definition as Definition);
}

/** Builds an app. Its options are accepted by all its commands. */
export function createApp<const Options extends OptionMap = NoFields, const Args extends ArgumentMap = NoFields>(
  definition?: AppDefinition<Options, Args>,
): App<FieldValues<Options, 'option'>>;
export function createApp(definition: AppDefinition = {}): App {
  const root = new CommandNode({ ...definition, name: definition.name ?? scriptName() } as Definition, 'app');
  const hooks = new Hooks();
  const app: App = Object.assign(commandOf({ root, hooks, config: definition.config }), {
    add(command: unknown): App {
      root.add(command);
      return app;
    },
    use(middleware: Middleware): App {
      hooks.middleware.push(callable('use', middleware));
      return app;
    },
    on<Name extends keyof AppEvents>(name: Name, listener: (event: AppEvents[Name]) => unknown): App {
      if (!Object.hasOwn(hooks.listeners, name)) {
        throw new DefinitionError(`An app has no event "${name}".${didYouMean(name, Object.keys(hooks.listeners))}`);
      }
      hooks.listeners[name].push(callable('on', listener));
      return app;
    },
  });
  return app;
}
