import { createHash } from 'node:crypto';
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';

const IRRELEVANT = /^(\..*|node_modules|coverage|.*\.md|.*\.test(-d)?\.ts)$/;

/** @type {(path: string) => string[]} */
function describe(path) {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats?.isDirectory()) return [`${path} ${stats?.size} ${stats?.mtimeMs}`];
  return readdirSync(path).flatMap((name) => (IRRELEVANT.test(name) ? [] : describe(join(path, name))));
}

/**
 * Changes when a file at or under these paths is added, removed or written. It reads no contents, so it is quick.
 * @param {string[]} paths
 */
export const fingerprint = (paths) => createHash('sha256').update(paths.flatMap(describe).join('\n')).digest('hex');
