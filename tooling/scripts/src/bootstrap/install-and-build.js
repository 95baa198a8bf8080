// Installs and builds on a machine that has only Node and npm. Stamps record what is done, so it is done once.
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { products, readManifest, root, scope } from '../workspace.js';
import { fingerprint } from './fingerprint.js';
import { withLock } from './lock.js';
import { bootstrapPnpm, tool } from './tools.js';

/** @typedef {'product' | 'all'} Extent `product` leaves out the tools' workspaces, with the benchmarks' peers. */

/** @param {string} name */
const stampFile = (name) => join(root, 'node_modules', `.stamp-${name}`);

/** @type {(name: string, state: string) => boolean} */
const isStamped = (name, state) => existsSync(stampFile(name)) && readFileSync(stampFile(name), 'utf8') === state;

/** Both sides of `npm start -- a | npm start -- b` may be the first run. */
const LOCK = join(root, '.turbo/bootstrap.lock');

/** @param {Extent} extent */
export const install = (extent) =>
  withLock(LOCK, () => {
    const state = fingerprint([join(root, 'pnpm-lock.yaml'), join(root, 'pnpm-workspace.yaml')]);
    if (isStamped('all', state) || isStamped(extent, state)) return;
    console.error('Installing dependencies...');
    const needed = [readManifest(root).name, `${scope}/config`, ...products.map(({ manifest }) => manifest.name)];
    const filters = extent === 'all' ? [] : needed.map((name) => `--filter=${name}`);
    bootstrapPnpm(['install', '--frozen-lockfile', '--prod=false', '--ignore-scripts', ...filters]);
    writeFileSync(stampFile(extent), state);
  });

/**
 * Builds if a source or a built file has changed since the last build.
 * @param {{ needsTypes: boolean }} options declarations take most of a build's time
 */
export const build = ({ needsTypes }) =>
  withLock(LOCK, () => {
    const watched = ['packages', 'apps', 'tooling/config', 'pnpm-lock.yaml'].map((path) => join(root, path));
    // Whoever has installed the tools works on the code, and their editor needs the types.
    const stamp = needsTypes || existsSync(stampFile('all')) ? 'code-and-types' : 'code';
    const state = fingerprint(watched);
    if (isStamped('code-and-types', state) || isStamped(stamp, state)) return;
    console.error('Building...');
    // turbo restores a cached build over what is there, and would leave another build's chunks to be published.
    for (const { folder } of products) rmSync(join(folder, 'dist'), { recursive: true, force: true });
    const tsupOptions = stamp === 'code' ? ['--', '--no-dts'] : [];
    tool('turbo', ['run', 'build', '--output-logs=errors-only', ...tsupOptions], { quiet: true });
    writeFileSync(stampFile(stamp), fingerprint(watched));
  });
