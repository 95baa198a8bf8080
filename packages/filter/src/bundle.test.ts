import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { builtInFilters } from './internal.js';

async function bundle(contents) {
  const stdin = { contents, resolveDir: import.meta.dirname };
  const { outputFiles } = await build({ stdin, bundle: true, minify: true, format: 'esm', write: false });
  return outputFiles[0].text;
}

test.each(builtInFilters)('$name alone bundles under 1.5 kB gzipped', async ({ name }) => {
  expect(gzipSync(await bundle(`export { ${name} } from '@org/filter';`)).length).toBeLessThan(1500);
});
