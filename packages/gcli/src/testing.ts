import { PassThrough, Writable } from 'node:stream';
import { ArgvReader, mistake, runSteps, UsageError, Values } from '@org/cflag/internal';
import type { Io } from '@org/goutil/internal/terminal';
import type { Rooted } from './app.js';
import type { CommandNode } from './definition/command-node.js';
import type { RulesCheck } from './definition/rules.js';
import type { Command } from './definition/types.js';

/** The host that `runApp` makes up. */
export interface RunAppOptions {
  /** All of the input. By default there is none. */
  stdin?: string | Uint8Array;
  /** The whole environment. By default it is empty. */
  env?: Io['env'];
  /** Whether `prompt` asks. Each question then takes a line of `stdin`. By default it does not. */
  interactive?: boolean;
}

/** How a run ended, and what it wrote to its `io`. */
export interface RunAppResult {
  code: number;
  stdout: string;
  stderr: string;
}

function recorder(chunks: Buffer[]): Writable {
  return new Writable({
    write(chunk: Buffer, _encoding, done): void {
      // A copy, since the writer may reuse its buffer.
      chunks.push(Buffer.from(chunk));
      done();
    },
  });
}

/** Runs an app or a command inside this process, which it leaves as it was. */
export async function runApp(
  app: Pick<Command, 'run'>,
  argv: readonly string[] = [],
  { stdin = '', env = {}, interactive }: RunAppOptions = {},
): Promise<RunAppResult> {
  const stdout: Buffer[] = [];
  const stderr: Buffer[] = [];
  const input = new PassThrough().end(stdin);
  const code = await app.run(argv, {
    stdin: input,
    stdout: recorder(stdout),
    stderr: recorder(stderr),
    env,
    interactive,
  });
  return { code, stdout: Buffer.concat(stdout).toString(), stderr: Buffer.concat(stderr).toString() };
}

async function checkCommand(node: CommandNode): Promise<void> {
  const { level } = node;
  node.findDefault();
  const values = new Values(new ArgvReader([], level));
  for (const field of level.fields.slice(level.inheritedCount)) {
    try {
      for (const check of field.checks) await (check as Partial<RulesCheck>).load?.();
      await runSteps(values.offer(field, field.definition.default, 'default'));
    } catch (error) {
      throw node.locate(error instanceof UsageError ? mistake(field, error.message) : error);
    }
  }
}

/** Loads every lazy command, builds every `rules`, and validates every default. Rejects with the first mistake. */
export async function checkApp(app: Command): Promise<void> {
  const root = (app as Rooted | undefined)?.['~root'];
  if (!root) throw new TypeError('checkApp takes what createApp or defineCommand returned.');
  for (const node of await root.walk()) await checkCommand(node);
}
