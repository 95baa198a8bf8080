import { type BigIntStats, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { EXACT, type Source } from '../read/source.js';
import { Refusal, toRefusal } from '../refusal.js';

/** A file that may be written. */
export interface Target {
  /** The name as the user typed it. */
  file: string;
  /** Its path with links resolved, so that a link stays a link. */
  path: string;
  /** Set if it exists already. */
  stats: BigIntStats | undefined;
}

function isSameFile(a: BigIntStats | undefined, b: BigIntStats | undefined): boolean {
  return a !== undefined && a.dev === b?.dev && a.ino === b.ino;
}

/** Whether two targets are one file. Some file systems ignore letter case. */
export function isSameTarget(a: Target, b: Target): boolean {
  return isSameFile(a.stats, b.stats) || a.path.toLowerCase() === b.path.toLowerCase();
}

/** Finds where to write, and refuses a place that is one of the inputs under any name. */
export function findTarget(file: string, path: string, inputs: readonly Source[]): Target {
  if (file === '-') throw new Refusal('Cannot write to stdout (-). Give the name of a file.');
  try {
    const stats = statSync(path, { ...EXACT, throwIfNoEntry: false });
    if (stats && !stats.isFile()) throw new Refusal(`Cannot write ${file}: it is not an ordinary file.`);
    if (inputs.some((input) => isSameFile(stats, input.stats))) {
      throw new Refusal(`Cannot write ${file}: that would overwrite an input. Choose another name.`);
    }
    return { file, stats, path: stats ? realpathSync(path) : join(realpathSync(dirname(path)), basename(path)) };
  } catch (error) {
    throw toRefusal(error, `Cannot write ${file}`);
  }
}
