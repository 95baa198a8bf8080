import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { packages, publicEntriesOf, readManifest, root, scope } from '@org/scripts/workspace';
import { describe, expect, inject, test } from 'vitest';
import { compileAndRun, entryCheck, installTarballs, NODE_TYPES, programOf } from './setup/consumer.js';
import { PRINTED } from './setup/expected.js';
import { Folder } from './setup/folder.js';
import { NODE_VERSIONS, nodeFolder } from './setup/node-versions.js';

const installedIn = (folder) => readdirSync(join(folder.path, 'node_modules', scope));
const entriesOf = (id) => publicEntriesOf(packages.find((member) => member.id === id));
const checkOf = (id) => entryCheck(entriesOf(id).map(({ specifier }) => specifier));

async function expectWholeKit(folder) {
  const files = {
    'gcli.ts': programOf('gcli.ts'),
    'filter.ts': programOf('filter.ts', `${scope}/gcli/`),
    'validate.ts': programOf('validate.ts', `${scope}/gcli/`),
    'upload.ts': programOf('upload.ts', `${scope}/gcli/`),
    'entries.cts': checkOf('gcli'),
  };
  expect(await compileAndRun(folder, files, ['node'])).toBe(
    PRINTED.gcli + PRINTED.filter + PRINTED.validate + PRINTED.upload,
  );
}

test('gcli has a subpath for each public entry of its siblings', () => {
  const siblings = packages.filter(({ id }) => !['gcli', 'goutil'].includes(id)).flatMap(publicEntriesOf);
  expect(entriesOf('gcli').map(({ path }) => path)).toEqual(
    expect.arrayContaining(siblings.map(({ path }) => `gcli/${path}`)),
  );
});

describe.for(NODE_VERSIONS)('Node %i', (major) => {
  test('only filter', async (context) => {
    const folder = new Folder(nodeFolder(major, context));
    expect(await folder.run('node', '--version')).toMatch(`v${major}.`);
    await installTarballs(folder, 'filter');
    expect(installedIn(folder)).toEqual(['filter', 'goutil']);
    expect(await compileAndRun(folder, { 'filter.ts': programOf('filter.ts'), 'entries.cts': checkOf('filter') })).toBe(
      PRINTED.filter,
    );
  });

  test('only validate', async (context) => {
    const folder = new Folder(nodeFolder(major, context));
    await installTarballs(folder, 'validate');
    expect(installedIn(folder)).toEqual(['filter', 'goutil', 'validate']);
    expect(await compileAndRun(folder, { 'validate.ts': programOf('validate.ts') })).toBe(PRINTED.validate);

    await folder.run('npm', 'install', NODE_TYPES);
    const files = { 'upload.ts': programOf('upload.ts'), 'entries.cts': checkOf('validate') };
    expect(await compileAndRun(folder, files, ['node'])).toBe(PRINTED.upload);
  });

  test('only gcli, under npm', async (context) => {
    const folder = new Folder(nodeFolder(major, context));
    await installTarballs(folder, 'gcli');
    await folder.run('npm', 'install', NODE_TYPES);
    await expectWholeKit(folder);
  });

  test('only gcli, under pnpm', async (context) => {
    const folder = new Folder(nodeFolder(major, context));
    const tarballs = inject('packed').folder;
    folder.write('pnpm-workspace.yaml', readFileSync(join(tarballs, 'pnpm-overrides.yaml'), 'utf8'));
    await folder.run('npx', '--yes', readManifest(root).packageManager, 'add', join(tarballs, 'gcli.tgz'), NODE_TYPES);
    expect(installedIn(folder)).toEqual(['gcli']);
    await expectWholeKit(folder);
  });
});
