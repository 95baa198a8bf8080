import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, closeSync, linkSync, lstatSync, openSync, statSync, symlinkSync } from 'node:fs';
import { openPty } from '@org/testing';
import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { BIN, orgkit, sandbox } from '../../test/sandbox.js';
import { FORMATS } from '../formats.js';

const onPosix = test.skipIf(process.platform === 'win32');

test.for(FORMATS)('each record lands in exactly one %s file, and reads back', async (format) => {
  const rules = 'id: required|int\nok: required|accepted\ntext: string\nhome.city: string\ntags.*: int';
  const text = fc
    .string({ unit: fc.constantFrom('a', 'é', ' ', ',', ';', '\t', '"', '\n', '#', ':') })
    .map((t) => `a${t}`);
  const drafts = fc.sample(fc.record({ ok: fc.boolean(), text, tags: fc.array(fc.nat()) }), { seed: 8, numRuns: 60 });
  const records = drafts.map((draft, id) => ({ id, ...draft, home: { city: draft.text } }));
  const { read } = sandbox({
    'r.yaml': rules,
    'any.yaml': rules.replace('accepted', 'bool'),
    'd.json': JSON.stringify(records),
  });

  const { stdout } = await orgkit(`check d.json -r r.yaml --out good.${format} --rejects bad.${format}`);
  expect(stdout).toContain(`Wrote ${records.filter(({ ok }) => ok).length} clean records to good.${format}`);
  for (const [name, ok] of Object.entries({ good: true, bad: false })) {
    expect((await orgkit(`check ${name}.${format} -r any.yaml --out back.json`)).code).toBe(0);
    expect(JSON.parse(read('back.json'))).toEqual(records.filter((record) => record.ok === ok));
  }
});

test('rejects keep every cell as it was, and their own keys', async () => {
  const { read } = sandbox({
    'r.yaml': 'n: trim|number|min:5',
    'd.csv': 'N;_line;x\n1,50;mine;y\n7;a;b\n8;a;b;more\n',
  });
  await orgkit('check d.csv -r r.yaml --decimal , --rejects bad.csv');
  const reasons = { _file: 'd.csv', _errors: expect.stringMatching(/^(n|input): /) };
  expect(parse(read('bad.csv'), { columns: true })).toEqual([
    { N: '1,50', _line: 'mine', x: 'y', __line: '2', 'column 4': '', ...reasons },
    { N: '8', _line: 'a', x: 'b', __line: '4', 'column 4': 'more', ...reasons },
  ]);
});

test('a line that is not JSON, or not an object, is kept too', async () => {
  const { read } = sandbox({ 'r.yaml': 'n: int', 'd.jsonl': '{"n":\n[1]\n' });
  await orgkit('check d.jsonl -r r.yaml --rejects bad.json');
  expect(JSON.parse(read('bad.json'))).toMatchObject([{ _value: '{"n":', _line: 1 }, { _value: [1] }]);
});

test('formulas are neutralised, and numbers stay numbers', async () => {
  const values = ['=1+1', '+A1', '-2+3', '@SUM(1)', ' =1', '\tx', '＝1', 'a;=1', -5, '-1.5e3', '+4930123', 'a-b'];
  const { read } = sandbox({
    'r.yaml': "'=v': safe",
    'd.json': JSON.stringify([...values, null].map((v) => ({ '=v': v }))),
  });
  await orgkit('check d.json -r r.yaml --out o.csv');
  expect(read('o.csv').split('\n')).toEqual([
    "'=v",
    "'=1+1",
    "'+A1",
    "'-2+3",
    "'@SUM(1)",
    "' =1",
    `"'\tx"`,
    "'＝1",
    '"a;=1"',
    '-5',
    '-1.5e3',
    '+4930123',
    'a-b',
    '""',
    '',
  ]);
});

test('a column that first appears late is there for all rows', async () => {
  const rows = `${`{"n":1,"pad":"${'x'.repeat(100)}"}\n`.repeat(15_000)}{"late":2}`;
  const { read } = sandbox({ 'r.yaml': 'rules: {n: int}\noptions: {unknown: keep}', 'd.jsonl': rows });
  await orgkit('check d.jsonl -r r.yaml --out o.csv');
  const table = parse(read('o.csv'));
  expect([table.length, table[0], table.at(-1)]).toEqual([15_002, ['n', 'pad', 'late'], ['', '', '2']]);
});

test('YAML output quotes what an old reader would misread, and dates and bigints are whole', async () => {
  const rules = 'land: string\nday: strToTime\nn: bigint';
  const { read } = sandbox({ 'r.yaml': rules, 'd.csv': 'land,day,n\nNO,2024-01-02,12345678901234567890' });
  await orgkit('check d.csv -r r.yaml --out o.yaml --rejects none.yaml');
  expect(read('o.yaml')).toMatch(/land: "NO"[\s\S]*2024-01-02T00:00:00\.000Z[\s\S]*: 12345678901234567890\n$/);
  expect(read('none.yaml')).toBe('[]\n');
  await orgkit('check d.csv -r r.yaml --out o.csv');
  expect(read('o.csv')).toBe('land,day,n\nNO,2024-01-02T00:00:00.000Z,12345678901234567890\n');
});

onPosix.for([
  ['--out ./d.csv', 'would overwrite an input'],
  ['--rejects r.yaml', 'would overwrite an input'],
  ['--out soft.csv', 'would overwrite an input'],
  ['--out hard.csv', 'would overwrite an input'],
  ['--out o.csv --rejects sub.csv/../o.csv', 'Give each a file of its own'],
  ['--out sub.csv', 'not an ordinary file'],
  ['--out nowhere/o.csv', 'Cannot write nowhere/o.csv: no such file'],
  ['broken.csv --out old.csv --rejects new.csv', 'never closed'],
])('with %s nothing is written', async ([words, message]) => {
  const files = { 'r.yaml': 'n: int', 'd.csv': 'n\n1\nx', 'broken.csv': 'n\n1\n"', 'old.csv': 'old' };
  const { read, list } = sandbox({ ...files, 'sub.csv/x': '' });
  symlinkSync('d.csv', 'soft.csv');
  linkSync('d.csv', 'hard.csv');
  const before = list();
  expect(await orgkit(`check d.csv ${words} -r r.yaml`)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(message),
  });
  expect(list()).toEqual(before);
  for (const [name, content] of Object.entries(files)) expect(read(name)).toBe(content);
});

onPosix('a replaced file keeps its mode, and a link to it stays a link', async () => {
  const { read } = sandbox({ 'r.yaml': 'n: int', 'd.csv': 'n\n1', 'old.csv': 'old' });
  chmodSync('old.csv', 0o600);
  symlinkSync('old.csv', 'link.csv');
  await orgkit('check d.csv -r r.yaml --out link.csv');
  expect([read('old.csv'), statSync('old.csv').mode & 0o777, lstatSync('link.csv').isSymbolicLink()]).toEqual([
    'n\n1\n',
    0o600,
    true,
  ]);
});

onPosix.for(['SIGINT', 'SIGTERM'])('%s leaves no file behind', async (signal) => {
  const { list } = sandbox({ 'r.yaml': 'n: int' });
  const child = spawn(process.execPath, [
    BIN,
    ...'check - --input jsonl -r r.yaml --out o.json --rejects b.csv'.split(' '),
  ]);
  child.stdin.write('{"n":1}\n{"n":"x"}\n');
  await vi.waitUntil(() => list().length === 3, { timeout: 60_000 });
  child.kill(signal);
  expect(await once(child, 'exit')).toEqual([null, signal]);
  expect(list()).toEqual(['r.yaml']);
});

onPosix('a long check shows progress, and Ctrl-C ends it cleanly', async () => {
  const { folder, list } = sandbox({ 'r.yaml': 'n: int' });
  const script = `yes '{"n":1}' | "$0" "$1" check - --input jsonl -r r.yaml --rejects b.json`;
  const screen = openPty('/bin/sh', ['-c', script, process.execPath, BIN], { cwd: folder });
  await screen.waitFor(/[KM]iB.*stdin|stdin.*[KM]iB/);
  screen.type('\x03');
  await screen.exit();
  await vi.waitUntil(() => list().length === 1, { timeout: 60_000 });
  expect(screen.text()).not.toContain('Error');
});

onPosix('the rules may come through a pipe', () => {
  sandbox({ 'd.csv': 'n\n1\n' });
  const script = `echo 'n: int' | "$0" "$1" check d.csv -r /dev/stdin`;
  expect(String(execFileSync('/bin/sh', ['-c', script, process.execPath, BIN]))).toContain('The record passes');
});

onPosix('a report that cannot be written exits with 2', async () => {
  sandbox({ 'r.yaml': 'n: int', 'd.csv': 'n\n1\n' });
  const readOnly = openSync('d.csv', 'r');
  const child = spawn(process.execPath, [BIN, 'check', 'd.csv', '-r', 'r.yaml'], {
    stdio: ['ignore', readOnly, 'ignore'],
  });
  closeSync(readOnly);
  expect(await once(child, 'exit')).toEqual([2, null]);
});

test('a reader that stops early, or a refusal while stdin is open, ends the process', async () => {
  sandbox({ 'r.yaml': 'n: int', 'd.csv': `n\n${'x\n'.repeat(20_000)}` });
  const cut = spawn(process.execPath, [BIN, 'check', 'd.csv', '-r', 'r.yaml', '--format', 'json']);
  const errors = cut.stderr.toArray();
  cut.stdout.once('data', () => cut.stdout.destroy());
  expect(await once(cut, 'exit')).toEqual([1, null]);
  expect(String(Buffer.concat(await errors))).not.toMatch(/EPIPE|Cannot|Error/);

  const open = spawn(process.execPath, [BIN, 'check', '-', '--input', 'json', '-r', 'r.yaml']);
  open.stdin.write('this is not JSON');
  expect(await once(open, 'exit')).toEqual([2, null]);
});
