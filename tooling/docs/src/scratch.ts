import { cpSync, existsSync, mkdirSync, mkdtempSync, realpathSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';

export const repository = join(import.meta.dirname, '../../..');

export function writeInto(folder: string, name: string, text: string, mode?: number): void {
  mkdirSync(dirname(join(folder, name)), { recursive: true });
  writeFileSync(join(folder, name), text, { mode });
}

/** A temporary folder under which this workspace's dependencies can be imported, and `bin/orgkit` runs the demo. */
export function createScratch(): string {
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'orgkit-docs-')));
  symlinkSync(join(import.meta.dirname, '../node_modules'), join(scratch, 'node_modules'), 'junction');
  writeInto(scratch, 'package.json', '{ "type": "module" }');
  writeInto(scratch, 'bin/orgkit', '#!/bin/sh\nexec node "$ORGKIT_BIN" "$@"\n', 0o755);
  return scratch;
}

/** Where one page's examples run. */
export interface Place {
  cwd: string;
  env: NodeJS.ProcessEnv;
}

export function createPlace(scratch: string): Place {
  const cwd = mkdtempSync(join(scratch, 'page-'));
  writeInto(cwd, 'package.json', '{ "type": "module", "scripts": { "start": "orgkit" } }');
  const examples = join(repository, 'examples');
  if (existsSync(examples)) cpSync(examples, join(cwd, 'examples'), { recursive: true });
  // Nothing else is passed on, so that the output does not depend on the caller's colours, width, zone or language.
  const env = {
    PATH: [join(scratch, 'bin'), dirname(process.execPath), process.env.PATH].join(delimiter),
    ORGKIT_BIN: join(repository, 'apps/demo/bin/orgkit.js'),
    HOME: cwd,
    LANG: 'C.UTF-8',
    TZ: 'UTC',
    npm_config_update_notifier: 'false',
  };
  return { cwd, env };
}
