import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';

const MODULES = join(import.meta.dirname, '../node_modules');

/** The supported versions of TypeScript, with the names under which they are installed. */
export const COMPILERS = { '5.9': 'typescript-5', '6': 'typescript', '7': 'typescript-7' } as const;

/** A user's project that holds these files and sees the built packages. It is removed when the test ends. */
export function makeProject(files: Record<string, string>, options: object = {}): string {
  const folder = mkdtempSync(join(tmpdir(), 'orgkit-types-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  symlinkSync(MODULES, join(folder, 'node_modules'), 'junction');
  const compilerOptions = {
    strict: true,
    module: 'nodenext',
    target: 'es2022',
    types: [],
    skipLibCheck: true,
    noEmit: true,
    ...options,
  };
  const all = {
    ...files,
    'package.json': '{ "type": "module" }',
    'tsconfig.json': JSON.stringify({ compilerOptions }),
  };
  for (const [name, text] of Object.entries(all)) writeFileSync(join(folder, name), text);
  return folder;
}

/** What `tsc` has to say about the project: nothing, if all is well. */
export function compile(folder: string, version: keyof typeof COMPILERS): Promise<string> {
  const args = [join(MODULES, COMPILERS[version], 'bin/tsc'), '--pretty', 'false'];
  return new Promise((resolve) => {
    execFile(process.execPath, args, { cwd: folder, maxBuffer: 2 ** 28 }, (error, stdout) =>
      resolve(error ? stdout || error.message : stdout),
    );
  });
}
