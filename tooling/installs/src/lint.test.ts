import { join } from 'node:path';
import { packages } from '@org/scripts/workspace';
import { describe, expect, inject, test } from 'vitest';
import { Folder } from './setup/folder.js';

const binOf = (name) => join(import.meta.dirname, '../node_modules/.bin', name);

describe.for(packages)('the tarball of $id', ({ id }) => {
  const tarball = join(inject('packed').folder, `${id}.tgz`);

  test('passes publint', async () => {
    expect(await new Folder().attempt(binOf('publint'), '--strict', tarball)).toMatchObject({
      code: 0,
      stdout: expect.stringContaining('All good'),
    });
  });

  test('passes attw', async () => {
    expect(await new Folder().run(binOf('attw'), tarball, '--profile', 'esm-only')).toContain('node16 (from ESM)');
  });

  test('holds the build, the README and the licence, and no source or test', async () => {
    const files = (await new Folder().run('tar', '-tzf', tarball)).trim().split('\n');
    const beside = files.filter((path) => !/^package\/(dist\/(?!.*\.test\.)|CHANGELOG)/.test(path)).sort();
    expect(beside).toEqual(['package/LICENSE', 'package/README.md', 'package/package.json']);
  });
});
