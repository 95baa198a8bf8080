import { readdirSync } from 'node:fs';
import { join, posix } from 'node:path';
import { repository } from './scratch.js';

const NOT_DOCUMENTATION = /^(\..*|node_modules|dist|coverage|CHANGELOG\.md)$/;

/** Every Markdown page, by its path from the repository's root. */
export function findPages(folder = '.'): string[] {
  return readdirSync(join(repository, folder), { withFileTypes: true }).flatMap((entry) => {
    const path = posix.join(folder, entry.name);
    if (NOT_DOCUMENTATION.test(entry.name)) return [];
    if (entry.isDirectory()) return findPages(path);
    return path.endsWith('.md') ? path : [];
  });
}
