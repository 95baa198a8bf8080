import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { needProgram } from '@org/testing';
import { expect, onTestFinished, test } from 'vitest';
import { createApp, docsCommand } from '../index.js';
import { runApp } from '../testing.js';

const AWKWARD = '.so /nowhere\n\'br "a" \\fB `b` --c | <script> *d* café';
const run = () => {};
const app = createApp({
  name: 'app',
  version: '1.0.3',
  desc: 'Does <b>things</>',
  help: `${'A long sentence goes on. '.repeat(9)}\n\n1. one\n  - two`,
  options: { format: { required: true, desc: 'Holds `a|b`' } },
  commands: [
    { name: 'db:seed', aliases: ['s'], desc: AWKWARD, args: { file: AWKWARD }, examples: ['.{$fullCmd} ```'], run },
    {
      name: 'db',
      commands: [{ name: 'seed', load: async () => ({ options: { key: { secret: true, default: 'hunter2' } }, run }) }],
    },
    { name: '../up', run },
    { name: 'secret', hidden: true, load: () => Promise.reject(new Error('never loaded')) },
    docsCommand(),
  ],
});
const docs = async (...argv) => (await runApp(app, ['docs', ...argv], { env: { SOURCE_DATE_EPOCH: '86400' } })).stdout;

async function written(...argv) {
  const folder = mkdtempSync(join(tmpdir(), 'gcli-docs-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  await docs('--output', folder, ...argv);
  return Object.fromEntries(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), 'utf8')]));
}

test('Markdown holds every visible command, and keeps text as text', async () => {
  const text = await docs();
  expect(text.match(/^##? app.*/gm)).toEqual([
    '# app',
    '## app db:seed',
    '## app db',
    '## app db seed',
    '## app ../up',
    '## app docs',
  ]);
  expect(text).toContain('# app\n\nDoes things\n\nVersion 1.0.3\n');
  expect(text).toContain('1\\. one\\\n&nbsp;&nbsp;- two');
  expect(text).toContain('| `--format <a\\|b>` | Holds a\\|b (required) |');
  expect(text).toContain('| `[file]` | .so /nowhere<br>\'br "a" \\\\fB \\`b\\` --c \\| \\<script\\> \\*d\\* café |');
  expect(text).toContain('````text\n.app db:seed ```\n````');
  expect(text).not.toMatch(/hunter2|secret/);
});

test('each page gets a file of its own inside the folder, and its parent links to it', async () => {
  const files = await written();
  expect(Object.keys(files).sort()).toEqual([
    'app----up.md',
    'app-db-seed-2.md',
    'app-db-seed.md',
    'app-db.md',
    'app-docs.md',
    'app.md',
  ]);
  expect(files['app-db.md']).toContain('[`seed`](app-db-seed-2.md)');
});

test('man pages name their neighbours and their date', async () => {
  const files = await written('--format', 'man');
  expect(files['app-db.1']).toMatch(
    /^\.TH "APP\\-DB" 1 "1970-01-02" "app 1.0.3".*SEE ALSO"\n\\fBapp\\fR\(1\),\n\\fBapp\\-db\\-seed\\-2/s,
  );
});

test('mandoc finds no fault in them, and shows awkward text as it was written', async (context) => {
  const program = needProgram(context, 'mandoc');
  const mandoc = (input, ...args) => spawnSync(program, args, { input, encoding: 'utf8' });
  const manual = await docs('-f', 'man');
  for (const page of [manual, ...Object.values(await written('-f', 'man'))]) {
    expect(mandoc(page, '-Tlint', '-Wwarning')).toMatchObject({ status: 0, stdout: '', stderr: '' });
  }
  // Bold is printed as a letter, a backspace and the letter again.
  const shown = mandoc(manual, '-Tutf8').stdout.replace(/.[\b]/g, '').replace(/\n +/g, '\n');
  for (const text of [AWKWARD, '.app db:seed ```', '--format <a|b>', 'APP DB SEED']) expect(shown).toContain(text);
});
