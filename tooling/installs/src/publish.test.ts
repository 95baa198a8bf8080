// Follows docs/publishing.md, under a scope of its own and against a registry on loopback.
import { packages, scope } from '@org/scripts/workspace';
import { expect, test } from 'vitest';
import { compileAndRun, NODE_TYPES, programOf } from './setup/consumer.js';
import { PRINTED } from './setup/expected.js';
import { Folder } from './setup/folder.js';
import { NODE_VERSIONS, nodeFolder } from './setup/node-versions.js';
import { startRegistry } from './setup/registry.js';
import { commitAll, copyRepository } from './setup/repository.js';

const OWN = '@rehearsal';

async function release(repository) {
  await repository.run('npm', 'run', 'changeset', '--', 'version');
  await commitAll(repository);
  await repository.run('npm', 'run', 'release');
}

async function versionsIn(registry) {
  const entries = packages.map(async ({ id }) => {
    const response = await fetch(`${registry}${OWN}%2f${id}`);
    return [id, Object.keys((await response.json()).versions)];
  });
  return Object.fromEntries(await Promise.all(entries));
}

test('a release bumps a package and its dependents alone, and two versions work side by side', async (context) => {
  const registry = await startRegistry();
  const npmrc = `${OWN}:registry=${registry}\n${registry.replace('http:', '')}:_authToken=anything\n`;
  const repository = await copyRepository();
  await repository.run('npm', 'run', 'rescope', '--', OWN);
  expect(await repository.attempt('git', 'grep', '--fixed-strings', `${scope}/`)).toMatchObject({ stdout: '' });

  // All is installed by now, so from here on the repository knows no other registry.
  repository.write('.npmrc', npmrc);
  repository.env.npm_config_registry = registry;
  repository.env.npm_config_prefer_offline = 'false';
  await release(repository);
  repository.write('.changeset/mend.md', `---\n'${OWN}/filter': patch\n---\n\nMend a filter.\n`);
  await release(repository);

  const versions = await versionsIn(registry);
  expect(Object.keys(versions).filter((id) => versions[id].length > 1)).toEqual(['filter', 'gcli', 'validate']);
  expect(repository.read('packages/filter/CHANGELOG.md')).toContain('Mend a filter.');

  for (const major of NODE_VERSIONS) {
    const folder = new Folder(nodeFolder(major, context));
    folder.write('.npmrc', npmrc);
    const [previous, current] = versions.validate.map((version) => `npm:${OWN}/validate@${version}`);
    await folder.run('npm', 'install', `${OWN}/gcli`, `previous@${previous}`, `current@${current}`, NODE_TYPES);
    expect(await compileAndRun(folder, { 'gcli.ts': programOf('gcli.ts', `${OWN}/`) }, ['node'])).toBe(PRINTED.gcli);

    folder.write('two-versions.js', programOf('two-versions.js'));
    expect(JSON.parse(await folder.run('node', 'two-versions.js'))).toEqual({
      areCopies: true,
      data: { count: 4, buyer: { name: 'Ann' } },
      takesOdd: false,
      knowsError: true,
    });
  }
});
