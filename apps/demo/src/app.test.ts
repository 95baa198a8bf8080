import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, realpathSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { listFilters } from '@org/filter';
import { checkApp } from '@org/gcli/testing';
import { fakeTerminal } from '@org/testing';
import { listRules } from '@org/validate';
import { describe, expect, test } from 'vitest';
import { example, orgkit, REPOSITORY, sandbox } from '../test/sandbox.js';
import { serveBuilt } from '../test/served.js';
import { app } from './app.js';

test('every command is well defined, and is in the help, the manual and completion', async () => {
  await checkApp(app);
  const [help, manual] = [await orgkit('--help'), await orgkit('docs')];
  for (const name of ['check', 'init', 'serve', 'filter', 'rules', 'demo', 'completion', 'docs']) {
    expect(help.stdout).toMatch(new RegExp(`^ +${name}\\b`, 'm'));
    expect(manual.stdout).toContain(`orgkit ${name}`);
  }
  expect((await orgkit(['completion', 'bash', '--line', 'orgkit rules '])).stdout).toContain('\nbetween\n');
});

describe('filter', () => {
  test('it takes arguments, or lines of stdin', async () => {
    expect((await orgkit(['filter', 'trim|snake', ' Hello World ', 'aB'])).stdout).toBe('hello_world\na_b\n');
    expect((await orgkit('filter strToInts', { stdin: '1,2\r\n\n3' })).stdout).toBe('[1,2]\n[]\n[3]\n');
    expect(await orgkit('filter trim')).toEqual({ code: 0, stdout: '', stderr: '' });
  });

  test('it stops at a text that fails, and refuses an unknown filter', async () => {
    const run = await orgkit('filter int', { stdin: '1\nx\n3\n' });
    expect(run).toEqual({ code: 1, stdout: '1\n', stderr: expect.stringContaining('Line 2 is "x"') });
    expect(await orgkit('filter trmi x')).toMatchObject({ code: 2, stderr: expect.stringContaining('"trim"') });
  });

  test('a terminal gets escape codes spelled out, and a pipe gets them unchanged', async () => {
    const screen = fakeTerminal();
    await app.run(['filter', 'trim', '\x1b[2Jx'], screen.io);
    await screen.waitFor('\\x1b[2Jx');
    expect((await orgkit(['filter', 'trim', '\x1b[2Jx'])).stdout).toBe('\x1b[2Jx\n');
  });
});

describe('rules', () => {
  test('it lists every rule and filter with its meaning', async () => {
    const { stdout } = await orgkit('rules');
    for (const { name } of [...listRules(), ...listFilters()])
      expect(stdout).toMatch(new RegExp(`^${name}\\b\\S* +\\S`, 'm'));
  });

  test.for([
    ['min_length', 0, /^minLen\n.*minLen:.*\n.*minLength/],
    ['isEmail', 0, /^email\n/],
    ['between:1,2', 0, /^between\n[\s\S]*between \{min\} and \{max\}/],
    ['betwen', 2, /Did you mean "between"/],
    ['zzzzzz', 2, /lists them all/],
    ['trim_space', 0, /^trim \(a filter\)\n.*trim\[:chars\]\n.*trimSpace\n.*Removes whitespace/],
    ['substr', 0, /Takes length code points/],
    ['int', 0, /^int\n/],
    ['isTrim', 2, /no rule or filter/],
  ])('it explains %s', async ([name, code, text]) => {
    const run = await orgkit(['rules', name]);
    expect([run.code, run.stdout + run.stderr]).toEqual([code, expect.stringMatching(text)]);
  });
});

test.for([
  ['example -a 36 -t x -t y --wait 1m one', /--age +│ 36 +│ number +│ flag[\s\S]*\["x","y"\][\s\S]*60000/],
  ['prog --time 40ms', /Halfway[\s\S]*100%[\s\S]*spinner/],
  ['prog counter --time 40ms', /40/],
  ['color', /<red>not a tag<\/>[\s\S]*INFO: a tip/],
  ['show', /Teapot[\s\S]*└── /],
  ['interact', /name +Bo\n +age +41\n +city +Oslo[\s\S]*6 characters/],
])('demo %s gives its tour', async ([words, text]) => {
  const run = await orgkit(`demo ${words}`, { stdin: 'Bo\n41\nOslo\n1,2\nsecret\ny\n', interactive: true });
  expect([run.code, run.stdout + run.stderr]).toEqual([0, expect.stringMatching(text)]);
});

test('bin and dist run elsewhere, with only the runtime dependencies', async () => {
  const { folder } = sandbox({ 'package.json': '{"type":"module"}' });
  const home = join(REPOSITORY, 'apps/demo');
  for (const part of ['bin', 'dist']) cpSync(join(home, part), part, { recursive: true });
  for (const name of Object.keys(JSON.parse(readFileSync(join(home, 'package.json'), 'utf8')).dependencies)) {
    mkdirSync(dirname(join('node_modules', name)), { recursive: true });
    symlinkSync(realpathSync(join(home, 'node_modules', name)), join('node_modules', name), 'junction');
  }
  const bin = join(folder, 'bin/orgkit.js');
  const words = [bin, 'check', example('people.csv'), '-r', example('people.rules.yaml')];
  expect(execFileSync(process.execPath, words, { encoding: 'utf8' })).toContain('All 16 records pass');
  expect((await fetch(`${await serveBuilt(bin)}main.js`)).status).toBe(200);
});
