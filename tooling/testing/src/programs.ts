import { accessSync, constants, statSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import type { TestContext } from 'vitest';

function isProgram(file: string): boolean {
  try {
    accessSync(file, constants.X_OK);
    return statSync(file).isFile();
  } catch {
    return false;
  }
}

/** The path of the first of these programs that is on PATH. */
export function findProgram(...names: string[]): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  const suffix = process.platform === 'win32' ? '.exe' : '';
  return names.flatMap((name) => folders.map((folder) => join(folder, name + suffix))).find(isProgram);
}

/** As `findProgram`. Without one the test is skipped and says so, or fails if `CI` is set. */
export function needProgram(context: Pick<TestContext, 'skip' | 'task'>, ...names: string[]): string {
  const path = findProgram(...names);
  if (path) return path;
  const reason = `${names.join(' or ')} is not on PATH`;
  if (process.env.CI) throw new Error(`${reason}, and no test is skipped in CI.`);
  // The default reporter only counts skipped tests.
  process.stderr.write(`Skipped "${context.task.name}": ${reason}.\n`);
  return context.skip(reason);
}
