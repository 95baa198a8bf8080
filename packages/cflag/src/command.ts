import { DefinitionError, type Io, resolveIo } from '@org/goutil/internal/terminal';
import { createDialect } from './definition/field.js';
import type { Context, KnownKeysOnly, Parsed, ValuesOf } from './definition/infer.js';
import { COMMAND_KEYS, findBadKey } from './definition/keys.js';
import { compileLevel, DEFINITION } from './definition/level.js';
import type {
  ArgumentDefinition,
  CommandKeys,
  FlagKeys,
  OptionDefinition,
  TypedKeys,
  ValueKeys,
} from './definition/types.js';
import { ArgvReader } from './parse/argv-reader.js';
import { checkPresence } from './parse/presence.js';
import { UsageError } from './parse/usage-error.js';
import { Values } from './parse/values.js';
import { renderHelp } from './run/help.js';
import { applyHostFlags, exitCodeOf, reportError, runInHost, scriptName } from './run/host.js';
import { runSteps, type Steps } from './values/validate.js';

type NoFields = Record<never, never>;

/** What `command` takes. */
export interface CommandDefinition<Options = NoFields, Args = NoFields> extends CommandKeys {
  // The records give inline functions their parameter types while `Options` and `Args` are being inferred.
  options?: Options &
    Record<string, OptionDefinition> &
    KnownKeysOnly<NoInfer<Options>, keyof (ValueKeys & FlagKeys & TypedKeys)>;
  args?: Args & Record<string, ArgumentDefinition> & KnownKeysOnly<NoInfer<Args>, keyof (ValueKeys & TypedKeys)>;
  /** The handler. A number that it returns is the exit code. */
  run?(context: Context<ValuesOf<Options, 'option'>, ValuesOf<Args, 'argument'>>): unknown;
}

/** What `parse` gives. */
export type ParseResult<Options = Record<string, unknown>, Args = Record<string, unknown>> =
  | ({ kind: 'ok' } & Parsed<Options, Args>)
  | { kind: 'help' }
  | { kind: 'version' }
  | { kind: 'error'; error: UsageError };

/** A command that is ready to run. */
export interface Command<Options = Record<string, unknown>, Args = Record<string, unknown>> {
  /** Reads a command line, and neither prints nor runs anything. `argv` and `env` default to the process's. */
  parse(argv?: readonly string[], options?: { env?: Io['env'] }): ParseResult<Options, Args>;
  /** Runs the handler or prints help, the version or an error. With no `io` it also sets `process.exitCode`. */
  run(argv?: readonly string[], io?: Partial<Io>): Promise<number>;
  /** The help text, coloured and wrapped for the host's stdout. */
  help(options?: { io?: Partial<Io> }): Promise<string>;
}

function* read(reader: ArgvReader, env: Io['env']): Steps<Parsed> {
  if (reader.error) throw reader.error;
  const values = new Values(reader);
  yield* values.takeGiven(env);
  yield* values.takeDefaults();
  checkPresence(values);
  return values.toParsed();
}

function parse(reader: ArgvReader, env: Io['env']): ParseResult {
  if (reader.asked.help) return { kind: 'help' };
  if (reader.asked.version) return { kind: 'version' };
  try {
    const step = read(reader, env).next();
    if (step.done) return { kind: 'ok', ...step.value };
    step.value.catch(() => {});
    throw new DefinitionError('A validator is async, and parse() cannot wait for it. Use run().');
  } catch (error) {
    if (error instanceof UsageError) return { kind: 'error', error };
    throw error;
  }
}

/** Builds a command. The types of its options and arguments follow from the definition. */
export function command<
  const Options extends Record<string, OptionDefinition> = NoFields,
  const Args extends Record<string, ArgumentDefinition> = NoFields,
>(definition: CommandDefinition<Options, Args>): Command<ValuesOf<Options, 'option'>, ValuesOf<Args, 'argument'>>;
export function command(definition: CommandDefinition): Command {
  const problem = findBadKey(definition, COMMAND_KEYS);
  if (problem) throw new DefinitionError(`In the command: ${problem}`);
  const level = compileLevel(definition, createDialect());
  const names = [definition.name ?? scriptName()];

  async function dispatch(argv: readonly string[], io: Io): Promise<number> {
    const reader = new ArgvReader(argv, level).readToEnd();
    applyHostFlags(reader, io);
    try {
      if (reader.asked.help) io.stdout.write(await renderHelp({ level, names }, io));
      else if (reader.asked.version) io.stdout.write(`${level.version}\n`);
      else {
        const parsed = runSteps(read(reader, io.env));
        return exitCodeOf(await definition.run?.({ ...(parsed instanceof Promise ? await parsed : parsed), io }));
      }
      return 0;
    } catch (error) {
      return reportError(error, io, names, reader);
    }
  }

  const built: Command = {
    parse: (argv = process.argv.slice(2), { env = process.env } = {}) =>
      parse(new ArgvReader(argv, level).readToEnd(), env),
    run: (argv = process.argv.slice(2), io) => runInHost(io, (host) => dispatch(argv, host)),
    help: ({ io } = {}) => renderHelp({ level, names }, resolveIo(io)),
  };
  return Object.defineProperty(built, DEFINITION, { value: definition });
}
