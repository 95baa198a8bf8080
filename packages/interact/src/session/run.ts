import { canRedraw, withTerminal } from '@org/color/internal';
import { DefinitionError, type Io, resolveIo } from '@org/goutil/internal/terminal';
import { Reader } from '../input/reader.js';
import { PromptError } from '../prompt-error.js';
import type { PromptOptions, Question } from '../question.js';
import { themeOf } from '../render/theme.js';
import { converse } from './converse.js';
import type { Dialogue, Fail } from './dialogue.js';
import { KeyDialogue } from './key-dialogue.js';
import { lineDialogue } from './line-dialogue.js';
import { liveView } from './live-view.js';
import { plainView } from './plain-view.js';
import type { Asking } from './view.js';

const FAILURES = { invalid: 'invalid answer', eof: 'no answer', cancelled: 'cancelled' };
/** Where prompts are turned off, nothing is shown or read. */
const NOBODY: Dialogue<never> = { ask: async () => undefined, close() {} };

function checkDefinition(message: unknown, { maxTries, validate }: PromptOptions<never, unknown>): void {
  if (typeof message !== 'string') throw new DefinitionError("A prompt's message must be a string.");
  if (maxTries !== undefined && !(maxTries >= 1 && Math.floor(maxTries) === maxTries)) {
    throw new DefinitionError(`maxTries must be a whole number from 1 up, not ${String(maxTries)}.`);
  }
  if (validate !== undefined && typeof validate !== 'function' && !validate?.['~standard']) {
    throw new DefinitionError("validate must be a function or a Standard Schema, such as schema('int').");
  }
}

function openDialogue<Value>(asking: Asking<Value>, reader: Reader, fail: Fail): Dialogue<Value> {
  const { stdin, stderr, env } = asking.io;
  if (!stdin.isTTY || !stdin.setRawMode) return lineDialogue(asking, reader, fail);
  if (canRedraw(stderr, env)) return new KeyDialogue(asking, reader, liveView(asking), fail);
  if (asking.question.takes) return new KeyDialogue(asking, reader, plainView(asking), fail);
  return lineDialogue(asking, reader, fail);
}

/** Prompts that share either stream take turns. */
function inTurn<Result>({ stdin, stderr }: Io, task: () => Promise<Result>): Promise<Result> {
  return withTerminal(stderr, (stdin as object) === stderr ? task : () => withTerminal(stdin, task));
}

/** Asks a question on whatever the host offers. */
export async function run<Value, State, Output>(
  message: string,
  question: Question<Value, State>,
  options: PromptOptions<Value, Output>,
): Promise<Output> {
  checkDefinition(message, options);
  const io = resolveIo(options.io);
  const asking: Asking<Value> = { message: message.trimEnd(), question, io, theme: themeOf(io) };
  let fail: Fail = () => {};
  const failure = new Promise<never>((_, reject) => {
    fail = reject;
  });
  const abort = (): void => fail(new PromptError('cancelled', 'The prompt was aborted.', { cause: io.signal?.reason }));
  let started = false;

  async function hold(): Promise<Output> {
    if (io.signal?.aborted) return failure;
    started = true;
    const reader = io.interactive === false ? undefined : new Reader(io.stdin, fail);
    let dialogue: Dialogue<Value> = NOBODY;
    try {
      if (reader) dialogue = openDialogue(asking, reader, fail);
      const { result, answer } = await converse(asking, dialogue, options, failure);
      dialogue.close({ answer });
      return result as Output;
    } catch (error) {
      dialogue.close({ failure: error instanceof PromptError ? FAILURES[error.code] : 'failed' });
      throw error;
    } finally {
      await reader?.release();
    }
  }

  if (io.signal?.aborted) abort();
  io.signal?.addEventListener('abort', abort);
  try {
    const turn = inTurn(io, hold);
    // A prompt that still waits for its turn has nothing to clean up, so it need not wait to fail.
    return await Promise.race([turn, failure.catch((error) => (started ? turn : Promise.reject(error)))]);
  } finally {
    io.signal?.removeEventListener('abort', abort);
  }
}
