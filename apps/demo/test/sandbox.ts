import { mkdirSync, mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { runApp } from '@org/gcli/testing';
import { onTestFinished } from 'vitest';
import { app } from '../src/app.js';

export const REPOSITORY = fileURLToPath(new URL('../../..', import.meta.url));
export const BIN = join(REPOSITORY, 'apps/demo/bin/orgkit.js');
export const example = (name) => join(REPOSITORY, 'examples', name);

/** A scratch folder with these files, which is the working folder until the test ends. */
export function sandbox(files = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'orgkit-test-')));
  const before = process.cwd();
  process.chdir(folder);
  onTestFinished(() => {
    process.chdir(before);
    rmSync(folder, { recursive: true, force: true });
  });
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(name), { recursive: true });
    writeFileSync(name, content);
  }
  return { folder, read: (name) => readFileSync(name, 'utf8'), list: () => readdirSync(folder).sort() };
}

/** Runs the command in this process. Text is split at spaces. */
export const orgkit = (words, options) => runApp(app, Array.isArray(words) ? words : words.split(' '), options);

/** Checks one data file, and gives the run with its parsed report and its clean records. */
export async function check(name, data, rules, ...more) {
  const { read } = sandbox({ [name]: data, 'r.yaml': rules });
  const run = await orgkit(['check', name, '-r', 'r.yaml', '--format', 'json', '--out', 'out.json', ...more]);
  return run.code === 2 ? run : { ...run, ...JSON.parse(run.stdout), clean: JSON.parse(read('out.json')) };
}
