import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import { needProgram } from '@org/testing';
import type { TestContext } from 'vitest';

export const NODE_VERSIONS = [20, 24];

/** The folder with `node` and `npm` of a major version: the running one, or else conda-forge's, which is fetched once. */
export function nodeFolder(major: number, context: TestContext): string {
  if (process.versions.node.startsWith(`${major}.`)) return dirname(process.execPath);
  const prefix = join(process.env.XDG_CACHE_HOME ?? join(homedir(), '.cache'), 'orgkit', `node-${major}`);
  const stamp = join(prefix, 'complete');
  if (!existsSync(stamp)) {
    const micromamba = needProgram(context, 'micromamba');
    mkdirSync(dirname(prefix), { recursive: true });
    execFileSync(micromamba, [
      'create',
      '--yes',
      '--quiet',
      '--prefix',
      prefix,
      '--channel',
      'conda-forge',
      `nodejs=${major}`,
    ]);
    writeFileSync(stamp, '');
  }
  return join(prefix, 'bin');
}
