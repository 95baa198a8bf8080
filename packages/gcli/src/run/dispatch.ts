import { applyHostFlags, renderHelp, reportError, runSteps, type Steps, UsageError } from '@org/cflag/internal';
import type { Io } from '@org/goutil/internal/terminal';
import { BUILT_IN, type CommandNode } from '../definition/command-node.js';
import type { Context } from '../definition/types.js';
import type { Hooks } from './hooks.js';
import { type Config, resolve } from './resolve.js';
import { Route } from './route.js';

/** All that an app is made of. */
export interface Program {
  readonly root: CommandNode;
  readonly hooks: Hooks;
  readonly config: Config | undefined;
}

/** Gives what the handler needs, or nothing if the line only asked for help or the version. */
function* prepare(program: Program, route: Route, io: Io): Steps<Context | undefined> {
  const { reader } = route;
  try {
    yield* route.follow();
  } finally {
    applyHostFlags(reader, io);
  }
  const { node } = route;
  const { help, version } = reader.asked;
  if (!help && !version && reader.error) throw reader.error;
  if (help || (!version && !node.isRunnable)) io.stdout.write((yield renderHelp(node.helpTopic(), io)) as string);
  else if (version) io.stdout.write(`${node.level.version}\n`);
  else {
    const path = node.names.slice(1);
    const { options, args, rest, sources } = yield* resolve(
      reader,
      node.definition[BUILT_IN] ? undefined : program.config,
      path,
      io,
    );
    return { options, args, rest, sources, io, path };
  }
  return undefined;
}

async function fail({ hooks }: Program, { node, reader }: Route, error: unknown, io: Io): Promise<number> {
  const path = node.names.slice(1);
  const code = await reportError(error, io, node.names, reader);
  try {
    if (error instanceof UsageError && error.code === 'unknown_command') {
      await hooks.emit('notFound', { name: error.subject ?? '', suggestions: error.suggestions, path, io });
    } else await hooks.emit('error', { error, path, io });
  } catch (listenerError) {
    await reportError(listenerError, io, node.names, reader);
  }
  return code;
}

/** Runs one command line, and gives the exit code. */
export async function dispatch(program: Program, argv: readonly string[], io: Io): Promise<number> {
  const route = new Route(program.root, argv);
  try {
    const prepared = runSteps(prepare(program, route, io));
    const context = prepared instanceof Promise ? await prepared : prepared;
    if (!context) return 0;
    const { definition } = route.node;
    // A shell reads what gcli's own commands print, so the app's hooks stay out of them, as they do of help.
    if (!definition[BUILT_IN]) return await program.hooks.around((given) => definition.run?.(given), context);
    await definition[BUILT_IN](context, route.node);
    return 0;
  } catch (error) {
    return fail(program, route, error, io);
  }
}
