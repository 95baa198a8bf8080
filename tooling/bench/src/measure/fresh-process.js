import { execFileSync } from 'node:child_process';

/**
 * Runs an ES module's source in a new process, and gives the JSON that it prints.
 * @param {string} source
 * @returns {unknown}
 */
export function inFreshProcess(source) {
  const args = ['--input-type=module', '-e', source];
  return JSON.parse(execFileSync(process.execPath, args, { cwd: import.meta.dirname, encoding: 'utf8' }));
}
