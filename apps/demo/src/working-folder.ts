import { existsSync, realpathSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

type Env = Readonly<Record<string, string | undefined>>;

// This file lies directly in src/ and is built directly into dist/, so the path holds for both.
const REPOSITORY = resolve(dirname(fileURLToPath(import.meta.url)), '../../..');

/** Another project's `npm start` sets the same variables, and its script means paths from that project's root. */
function isOwnNpmStart({ npm_lifecycle_event: script, npm_package_json: manifest }: Env): boolean {
  return script === 'start' && !!manifest && existsSync(manifest) && dirname(realpathSync(manifest)) === REPOSITORY;
}

/** The path that a user means by a file name. `npm start` has left the user's folder, and names it in INIT_CWD. */
export function userPath(file: string, env: Env): string {
  return resolve((isOwnNpmStart(env) && env.INIT_CWD) || '', file);
}
