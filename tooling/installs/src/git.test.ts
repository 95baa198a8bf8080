import { pathToFileURL } from 'node:url';
import { packages, publicEntriesOf } from '@org/scripts/workspace';
import { expect, test } from 'vitest';
import { compileAndRun, entryCheck, NODE_TYPES, programOf } from './setup/consumer.js';
import { PRINTED } from './setup/expected.js';
import { Folder } from './setup/folder.js';
import { NODE_VERSIONS, nodeFolder } from './setup/node-versions.js';
import { copyRepository } from './setup/repository.js';

const CHECK = ['check', 'people.csv', '--rules', 'rules.yaml', '--format', 'json'];

async function expectCheck(folder, ...command) {
  folder.write('people.csv', 'age\n42\nold\n');
  folder.write('rules.yaml', 'age: required|int\n');
  const { code, stdout, stderr } = await folder.attempt(...command, ...CHECK);
  expect(code, stderr).toBe(1);
  expect(JSON.parse(stdout)).toMatchObject({ valid: 1, invalid: 1, errors: [{ line: 3, field: 'age', rule: 'int' }] });
  return stderr;
}

test.for(NODE_VERSIONS)('a git URL gives the command and every entry, on Node %i', async (major, context) => {
  const folder = new Folder(nodeFolder(major, context));
  const repository = await copyRepository();
  await folder.run('npm', 'install', `git+${pathToFileURL(repository.path)}`, NODE_TYPES);
  await expectCheck(folder, 'node_modules/.bin/orgkit');

  // A later install must not prune the packages that the root holds.
  await folder.run('npm', 'install');
  const names = Object.keys(PRINTED);
  const files = {
    ...Object.fromEntries(names.map((name) => [`${name}.ts`, programOf(`${name}.ts`, 'orgkit/')])),
    'entries.cts': entryCheck(packages.flatMap(publicEntriesOf).map(({ path }) => `orgkit/${path}`)),
  };
  expect(await compileAndRun(folder, files, ['node'])).toBe(Object.values(PRINTED).join(''));
});

test('in a fresh clone, `npm start` installs and builds only the first time, also when two start at once', async () => {
  const clone = await copyRepository();
  const start = () => expectCheck(clone, 'npm', 'start', '-s', '--');
  const first = (await Promise.all([start(), start()])).join('');
  expect(first.match(/Installing|Building/g).sort()).toEqual(['Building', 'Installing']);
  expect(await start()).not.toMatch(/Installing|Building/);
  expect(await clone.run('git', 'status', '--porcelain')).toBe('?? people.csv\n?? rules.yaml\n');
  expect(await clone.run('ls', 'node_modules/.pnpm')).not.toMatch(/validatorjs|verdaccio/);
});
