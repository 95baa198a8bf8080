import { mkdirSync, mkdtempSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { fingerprint } from './fingerprint.js';

test.for([
  ['a new source', true, (src) => writeFileSync(join(src, 'b.ts'), '')],
  ['a removed source', true, (src) => rmSync(join(src, 'a.ts'))],
  ['an edit of the same size', true, (src) => utimesSync(join(src, 'a.ts'), 1, 1)],
  ['a test', false, (src) => writeFileSync(join(src, 'a.test.ts'), '')],
  ['a page', false, (src) => writeFileSync(join(src, 'README.md'), '')],
])('%s calls for a build: %s', ([, differs, change]) => {
  const folder = mkdtempSync(join(tmpdir(), 'orgkit-fingerprint-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  mkdirSync(join(folder, 'src'));
  writeFileSync(join(folder, 'src/a.ts'), 'a');
  const before = fingerprint([folder]);
  change(join(folder, 'src'));
  expect(fingerprint([folder]) !== before).toBe(differs);
});
