import { getSystemErrorMap } from 'node:util';

/** Why a command could not do its job. The message names the cause and the remedy. */
export class Refusal extends Error {
  readonly exitCode = 2;
}

/** A refusal that points into a file, as `file:line: message`. */
export function refusalAt(file: string, line: number | undefined, message: string): Refusal {
  return new Refusal(`${file}${line === undefined ? '' : `:${line}`}: ${message}`);
}

/** Any error as a refusal. A system error is put in plain words, after what was being tried. */
export function toRefusal(error: unknown, attempt: string): Refusal {
  if (error instanceof Refusal) return error;
  const { errno = 0, message } = error as NodeJS.ErrnoException;
  return new Refusal(`${attempt}: ${getSystemErrorMap().get(errno)?.[1] ?? message}.`, { cause: error });
}
