import { cpSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { packages, products, publicEntriesOf, readManifest, root, scope } from '../workspace.js';

/** @type {(path: string, text: string, mode?: number) => void} */
function write(path, text, mode) {
  mkdirSync(dirname(join(root, path)), { recursive: true });
  writeFileSync(join(root, path), text, { mode });
}

/**
 * Makes the root installable as one package. The built packages go unchanged into dist/node_modules, where they find each
 * other, and each public entry gets a module that re-exports it: `orgkit/validate/http`.
 */
export function assemble() {
  rmSync(join(root, 'dist'), { recursive: true, force: true });
  for (const { folder, manifest } of products) {
    for (const path of ['package.json', ...(manifest.files ?? [])]) {
      cpSync(join(folder, path), join(root, 'dist/node_modules', manifest.name, path), { recursive: true });
    }
  }
  for (const { path, specifier } of packages.flatMap(publicEntriesOf)) {
    for (const extension of ['js', 'd.ts'])
      write(`dist/entries/${path}.${extension}`, `export * from '${specifier}';\n`);
  }
  for (const [command, path] of Object.entries(readManifest(root).bin ?? {})) {
    write(path, `#!/usr/bin/env node\nimport './node_modules/${scope}/demo/bin/${command}.js';\n`, 0o755);
  }
}
