import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { setTimeout } from 'node:timers/promises';

/** @type {(error: unknown, code: string) => boolean} */
const hasCode = (error, code) => /** @type {NodeJS.ErrnoException} */ (error).code === code;

/** @param {string} file */
function isAbandoned(file) {
  try {
    const owner = Number(readFileSync(file, 'utf8'));
    if (owner) process.kill(owner, 0);
    return owner === process.pid;
  } catch (error) {
    return hasCode(error, 'ESRCH');
  }
}

/**
 * Runs `work` in one process at a time. A lock whose process was killed is taken over.
 * @param {string} file
 * @param {() => void} work
 */
export async function withLock(file, work) {
  mkdirSync(dirname(file), { recursive: true });
  for (;;) {
    try {
      writeFileSync(file, String(process.pid), { flag: 'wx' });
      break;
    } catch (error) {
      if (!hasCode(error, 'EEXIST')) throw error;
      if (isAbandoned(file)) rmSync(file, { force: true });
      else await setTimeout(200);
    }
  }
  try {
    work();
  } finally {
    rmSync(file, { force: true });
  }
}
