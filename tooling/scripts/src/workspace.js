// What the repository holds, read from its manifests.
import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

/**
 * @typedef {object} Manifest
 * @property {string} name
 * @property {string} version
 * @property {string} [packageManager]
 * @property {string[]} [files]
 * @property {Record<string, string>} [bin]
 * @property {Record<string, string | { types: string, default: string }>} [exports]
 * @property {Record<string, string>} [dependencies]
 */
/** @typedef {{ id: string, folder: string, manifest: Manifest }} Member `id` is its folder's name, such as `validate`. */
/** @typedef {{ specifier: string, path: string, code: string, types: string }} Entry `path` is the specifier without its scope. */

// Not `import.meta.dirname`: an old Node has to get as far as the message that it is too old.
export const root = resolve(fileURLToPath(import.meta.url), '../../../..');

/** @type {(folder: string) => Manifest} */
export const readManifest = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

/** @type {(group: string) => Member[]} */
const membersOf = (group) =>
  readdirSync(join(root, group))
    .map((id) => ({ id, folder: join(root, group, id) }))
    .filter(({ folder }) => existsSync(join(folder, 'package.json')))
    .map((member) => ({ ...member, manifest: readManifest(member.folder) }));

/** The published packages. */
export const packages = membersOf('packages');

/** The packages and the apps. */
export const products = [...packages, ...membersOf('apps')];

/** The npm scope that they share. */
export const scope = packages[0]?.manifest.name.split('/')[0] ?? '';

/** @type {(member: Member) => Entry[]} Each module that a package exports. */
export const entriesOf = ({ id, folder, manifest }) =>
  Object.entries(manifest.exports ?? {}).flatMap(([key, target]) => {
    if (typeof target === 'string') return [];
    const path = id + key.slice(1);
    return {
      specifier: `${scope}/${path}`,
      path,
      code: join(folder, target.default),
      types: join(folder, target.types),
    };
  });

/** @type {(member: Member) => Entry[]} The entries that carry the compatibility promise. */
export const publicEntriesOf = (member) =>
  entriesOf(member).filter(({ path }) => !path.split('/').includes('internal'));

/** @type {(member: Member) => Member[]} A package, and every sibling that installing it brings. */
export function withSiblings(member) {
  const direct = packages.filter(({ manifest }) => member.manifest.dependencies?.[manifest.name]);
  return [...new Set([member, ...direct.flatMap(withSiblings)])];
}

/** The files that git tracks or would track, by their path from the root. */
export function sourceFiles() {
  const args = ['ls-files', '-z', '--cached', '--others', '--exclude-standard'];
  const listed = execFileSync('git', args, { cwd: root, encoding: 'utf8' }).split('\0');
  return listed.filter((path) => path && existsSync(join(root, path)));
}
