import { type Io, resolveIo } from '@org/goutil/internal/terminal';
import type { ArgvReader } from '../parse/argv-reader.js';
import { UsageError } from '../parse/usage-error.js';
import { isStdoutFailure, watchProcessStreams } from './closed-pipe.js';

/** The name of the running script, for a command that gives none. */
export function scriptName(): string {
  return /([^\\/]+?)(?:\.[cm]?[jt]s)?$/.exec(process.argv[1] ?? '')?.[1] ?? 'cli';
}

/** The exit code that a handler's result stands for. A shell would read 256 as success, so it becomes 1. */
export function exitCodeOf(result: unknown): number {
  if (typeof result !== 'number') return 0;
  return Number.isInteger(result) && result >= 0 && result <= 255 ? result : 1;
}

/** Carries `--no-color` and `--no-interactive` over to the host. */
export function applyHostFlags({ asked }: ArgvReader, io: Io): void {
  if (asked.noColor) io.colorLevel = 0;
  if (asked.noInteractive) io.interactive = false;
}

/** Prints an error and gives its exit code. After a usage error it points to the help of the command at `names`. */
export async function reportError(
  error: unknown,
  io: Io,
  names: readonly string[],
  reader: ArgvReader,
): Promise<number> {
  const { formatError } = await import('../internal-output.js');
  if (isStdoutFailure(error)) return 0;
  const pointsToHelp = error instanceof UsageError && !reader.level.flags.has('--help');
  io.stderr.write(formatError(error, io, pointsToHelp ? names : undefined));
  const { exitCode } = Object(error) as { exitCode?: unknown };
  return typeof exitCode === 'number' ? exitCodeOf(exitCode) : 1;
}

/** Does the work of one run in the given host. With none, it is the process, which also gets the exit code. */
export async function runInHost(given: Partial<Io> | undefined, work: (io: Io) => Promise<number>): Promise<number> {
  const before = process.exitCode;
  const running = work(resolveIo(given));
  // A stream reports its failure on a later tick, so the work need not wait for the streams to open.
  watchProcessStreams(given);
  const code = await running;
  if (given) return code;
  const setByHandler = code === 0 && process.exitCode !== before;
  if (!setByHandler) process.exitCode = code;
  return setByHandler ? Number(process.exitCode ?? 0) : code;
}
