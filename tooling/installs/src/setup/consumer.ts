// What a user does with the packages: installs them, compiles a program against their types, and runs it.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { readManifest, scope } from '@org/scripts/workspace';
import { inject } from 'vitest';
import type { Folder } from './folder.js';

const require = createRequire(import.meta.url);
const packageFolder = (name: string) => dirname(require.resolve(`${name}/package.json`));

export const NODE_TYPES = `@types/node@${readManifest(packageFolder('@types/node')).version}`;

/** Runs the command that `npm run pack` printed for a package. */
export async function installTarballs(folder: Folder, id: string): Promise<void> {
  const command = inject('packed').commands.find((text) => text.startsWith(`# ${scope}/${id}\n`));
  if (!command) throw new Error(`npm run pack printed no command for ${id}.`);
  await folder.run('sh', '-c', command);
}

/** The source of a file in programs/, importing the packages from under `prefix`. */
export function programOf(name: string, prefix = `${scope}/`): string {
  return readFileSync(join(import.meta.dirname, '../../programs', name), 'utf8').replaceAll(`${scope}/`, prefix);
}

/** Checks the packages' declarations too. Without `types`, they have to compile with no Node types at hand. */
export async function compileAndRun(
  folder: Folder,
  files: Record<string, string>,
  types: string[] = [],
): Promise<string> {
  for (const [name, source] of Object.entries(files)) folder.write(name, source);
  const compilerOptions = { strict: true, target: 'es2022', module: 'nodenext', types };
  folder.write('tsconfig.json', JSON.stringify({ compilerOptions, files: Object.keys(files) }));
  await folder.run('node', join(packageFolder('typescript'), 'bin/tsc'));
  let printed = '';
  for (const name of Object.keys(files)) printed += await folder.run('node', name.replace(/ts$/, 'js'));
  return printed;
}

/** A CommonJS program that prints what is wrong with each entry: that it is empty, or differs between `require` and `import`. */
export function entryCheck(specifiers: string[]): string {
  const checks = specifiers.map(
    (specifier, index) => `import entry${index} = require('${specifier}');
      import('${specifier}').then((imported) => compare('${specifier}', entry${index}, imported));`,
  );
  return `function compare(name: string, required: Record<string, unknown>, imported: Record<string, unknown>) {
      const keys = Object.keys(imported);
      if (keys.length === 0 || keys.some((key) => required[key] !== imported[key])) console.log(name, 'differs');
    }
    ${checks.join('\n')}`;
}
