import { gzipSync } from 'node:zlib';
import { packages } from '@org/scripts/workspace';
import { expect, test } from 'vitest';
import { bundle } from './bundle.js';

/** Gzipped kB of all that a package's main entry exports, with its dependencies and what it loads lazily. */
const CEILINGS = { goutil: 2, filter: 9, validate: 60, color: 7, cflag: 22, interact: 21, progress: 18, gcli: 100 };

const gzippedKb = async (source, platform) => gzipSync(await bundle(source, { platform }), { level: 9 }).length / 1000;

test.for(packages)('$id stays under its ceiling', async ({ id, manifest }) => {
  expect(await gzippedKb(`export * from '${manifest.name}'`, 'node')).toBeLessThanOrEqual(CEILINGS[id]);
});

// The goal is Zod's 27 kB, which the `startup` benchmark reports as missed. This keeps the bundle from growing further.
test("a signup schema's browser bundle is at most 50 kB", async () => {
  const source = `
    import { schema } from '@org/validate';
    export const signup = schema({
      email: 'required|string|trim|lower|email',
      username: 'required|string|minLen:3|maxLen:20|regex:^[a-z0-9_]+$',
      age: 'required|toInt|between:18,120',
      website: 'string|url',
      id: 'required|string|uuid',
      plan: 'required|in:free,pro,team',
      birthday: 'required|string|date',
      terms: 'required|toBool',
    });`;
  expect(await gzippedKb(source, 'browser')).toBeLessThanOrEqual(50);
});

test('one filter bundles under 1.5 kB', async () => {
  expect(await gzippedKb("export { snake } from '@org/filter'", 'browser')).toBeLessThan(1.5);
});
