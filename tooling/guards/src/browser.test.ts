import { runInNewContext } from 'node:vm';
import { entriesOf, packages } from '@org/scripts/workspace';
import { expect, test } from 'vitest';
import { bundle } from './bundle.js';

const NODE_ONLY = ['validate/http', 'color/internal'];
const entries = packages
  .filter(({ id }) => ['goutil', 'filter', 'validate', 'color'].includes(id))
  .flatMap(entriesOf)
  .filter(({ path }) => !NODE_ONLY.includes(path));

/** Runs a module's bundle where there is no `process`, `Buffer`, `require` or `eval`, and gives its exports. */
async function inBrowser(source) {
  const code = await bundle(source, { platform: 'browser', format: 'iife', globalName: 'exported' });
  const webGlobals = { URL, URLSearchParams, FormData, File, Blob, TextEncoder, TextDecoder, structuredClone };
  return runInNewContext(`${code}; exported`, webGlobals, { contextCodeGeneration: { strings: false } });
}

test.for(entries)('$specifier bundles and loads without Node', async ({ specifier }) => {
  const exported = await inBrowser(`export * from '${specifier}'`);
  expect(Object.keys(exported).sort()).toEqual(Object.keys(await import(specifier)).sort());
});

test('rules, lazily loaded formats and colours work there', async () => {
  const { results } = await inBrowser(`
    import { color, createColor } from '@org/color';
    import { schema } from '@org/validate';
    const payee = schema({ name: 'trim|ucFirst', iban: 'iban' });
    export const results = JSON.stringify([
      payee.validate({ name: ' ann ', iban: 'DE89370400440532013000' }).data.name,
      payee.is({ iban: 'DE89370400440532013001' }),
      color.red('x'),
      createColor({ level: 1 }).color.red('x'),
    ]);`);
  expect(JSON.parse(results)).toEqual(['Ann', false, 'x', '\x1b[31mx\x1b[39m']);
});

test("a module that needs Node's does not bundle", async () => {
  await expect(inBrowser("export * from 'node:fs'")).rejects.toThrow('Could not resolve');
});
