import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { entriesOf, packages } from '@org/scripts/workspace';
import { expect, test } from 'vitest';

const probe = join(import.meta.dirname, 'import-effects.js');
const effectsOf = (specifier) => JSON.parse(execFileSync(process.execPath, [probe, specifier], { encoding: 'utf8' }));

test.for(packages.flatMap(entriesOf))('importing $specifier does nothing', ({ specifier }) => {
  expect(effectsOf(specifier)).toEqual([]);
});

test.for([
  ["import { existsSync } from 'node:fs'; existsSync('x')", 'uses fs.existsSync'],
  ["await process.getBuiltinModule('fs').promises.stat('.')", 'uses fs/promises.stat'],
  ['process.stdout.isTTY', 'uses process.stdout'],
  ['setTimeout(() => {})', 'uses globalThis.setTimeout'],
  ["globalThis[Symbol.for('x')] = {}", 'sets globalThis.Symbol(x)'],
  ['Array.prototype.at = () => {}', 'sets Array.prototype.at'],
  ["process.on('SIGINT', () => {})", 'handles SIGINT'],
])('the probe notices %s', ([code, effect]) => {
  expect(effectsOf(`data:text/javascript,${encodeURIComponent(code)}`)).toEqual([effect]);
});
