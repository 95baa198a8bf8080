import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { packages, readManifest, root } from '@org/scripts/workspace';
import { expect, test } from 'vitest';

test.for(packages)('$id ships its licence and a README, for the Node versions of the root', ({ folder, manifest }) => {
  const { license, engines } = readManifest(root);
  expect(manifest).toMatchObject({ license, engines, type: 'module', description: expect.any(String) });
  expect(readFileSync(join(folder, 'LICENSE'), 'utf8')).toBe(readFileSync(join(root, 'LICENSE'), 'utf8'));
  expect(existsSync(join(folder, 'README.md'))).toBe(true);
});

test.for(packages)('the tests of $id demand 90% branch coverage', async ({ folder, manifest }) => {
  const { default: config } = await import(join(folder, 'vitest.config.js'));
  expect(manifest.scripts.test).toContain('--coverage');
  expect(config.test.coverage.thresholds.branches).toBeGreaterThanOrEqual(90);
});

test('npm can read the root manifest, as it does on a git install', () => {
  expect(readFileSync(join(root, 'package.json'), 'utf8')).not.toMatch(/"workspaces"|workspace:|catalog:/);
});

test('turbo runs the pnpm that made the lockfile', () => {
  const { devDependencies } = readManifest(join(root, 'tooling/config'));
  expect(readManifest(root).packageManager).toBe(`pnpm@${devDependencies.pnpm}`);
});

test('the lockfile names no registry', () => {
  expect(readFileSync(join(root, 'pnpm-lock.yaml'), 'utf8')).not.toMatch(/\b(tarball|registry):/);
});
