import { readdirSync, readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { dirname, join, sep } from 'node:path';
import { packages, products, publicEntriesOf, readManifest, root, scope } from '@org/scripts/workspace';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import { bundle } from './bundle.js';

const MAY_IMPORT = {
  goutil: [],
  filter: ['@org/goutil'],
  validate: ['@org/goutil', '@org/filter', 'validator', '@fastify/busboy', 'magic-bytes.js'],
  color: ['@org/goutil', 'fast-string-width'],
  cflag: ['@org/goutil', '@org/color'],
  interact: ['@org/goutil', '@org/color'],
  progress: ['@org/goutil', '@org/color'],
  gcli: [
    '@org/goutil',
    '@org/filter',
    '@org/validate',
    '@org/color',
    '@org/cflag',
    '@org/interact',
    '@org/progress',
    'gemoji',
  ],
};

/** Each import in the source that a product ships, those of types and those by `require` too. */
function importsOf({ folder }) {
  return readdirSync(join(folder, 'src'), { recursive: true })
    .filter((path) => /\.[cm]?[jt]s$/.test(path) && !/\.test(-d)?\.ts$/.test(path))
    .map((path) => join(folder, 'src', path))
    .flatMap((file) =>
      ts
        .preProcessFile(readFileSync(file, 'utf8'), true, true)
        .importedFiles.map(({ fileName }) => ({ file, specifier: fileName })),
    );
}

const packageOf = (specifier) => specifier.match(/^(@[^/]+\/)?[^/]+/)[0];

test('the table has every package', () => {
  expect(packages.map(({ id }) => id).sort()).toEqual(Object.keys(MAY_IMPORT).sort());
});

describe.for(packages)('$id', (member) => {
  const { dependencies = {}, peerDependencies, optionalDependencies } = member.manifest;

  test('depends only on what the table allows', () => {
    const names = Object.keys({ ...dependencies, ...peerDependencies, ...optionalDependencies });
    expect(names.filter((name) => !MAY_IMPORT[member.id].includes(name))).toEqual([]);
  });

  test('pins its siblings exactly', () => {
    const loose = Object.entries(dependencies).filter(
      ([name, range]) => name.startsWith(`${scope}/`) && range !== 'workspace:*',
    );
    expect(loose).toEqual([]);
  });

  test('imports only its own files, its dependencies and Node', () => {
    const imports = importsOf(member);
    const strays = imports.filter(({ file, specifier }) =>
      specifier.startsWith('.')
        ? !join(dirname(file), specifier).startsWith(member.folder + sep)
        : !isBuiltin(specifier) && !(packageOf(specifier) in dependencies),
    );
    expect(imports).not.toEqual([]);
    expect(strays).toEqual([]);
  });
});

test("the demo uses only the packages' public entries", () => {
  const allowed = packages.flatMap(publicEntriesOf).map(({ specifier }) => specifier);
  const used = importsOf(products.find(({ id }) => id === 'demo')).filter(({ specifier }) =>
    specifier.startsWith(`${scope}/`),
  );
  expect(used).not.toEqual([]);
  expect(used.filter(({ specifier }) => !allowed.includes(specifier))).toEqual([]);
});

test('only the emoji entry loads the emoji table', async () => {
  const loading = [];
  for (const { specifier } of publicEntriesOf(packages.find(({ id }) => id === 'gcli'))) {
    const code = await bundle(`export * from '${specifier}'`, { platform: 'node', external: ['gemoji'] });
    if (code.includes('gemoji')) loading.push(specifier);
  }
  expect(loading).toEqual(['@org/gcli/emoji']);
});

test('the root, which a git URL installs, has the third-party dependencies of every product', () => {
  const needed = products
    .flatMap(({ manifest }) => Object.entries(manifest.dependencies ?? {}))
    .filter(([name]) => !name.startsWith(`${scope}/`));
  const asSet = (entries) => new Set(entries.map((entry) => entry.join('@')));
  expect(asSet(Object.entries(readManifest(root).dependencies))).toEqual(asSet(needed));
});
