import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { TaskError } from '../bootstrap/tools.js';
import { root, scope, sourceFiles } from '../workspace.js';

/**
 * Replaces the packages' npm scope in every file: manifests, lockfile, imports, changesets and docs.
 * @param {string} newScope
 */
export function rescope(newScope) {
  if (!/^@[a-z\d][a-z\d._-]*$/.test(newScope)) {
    throw new TaskError('Give an npm scope in lower case, as in: npm run rescope -- @acme', 2);
  }
  const mention = new RegExp(`(?<!\\w)${scope.replaceAll('.', '\\.')}(?![\\w-]|\\.\\w)`, 'g');
  for (const path of sourceFiles()) {
    // Latin-1 keeps every byte, whatever the file's encoding.
    const text = readFileSync(join(root, path), 'latin1');
    const renamed = text.replace(mention, newScope);
    if (renamed !== text) writeFileSync(join(root, path), renamed, 'latin1');
  }
}
