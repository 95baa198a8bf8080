import { readFileSync, writeFileSync } from 'node:fs';
import { keys, openPty } from '@org/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { BIN, example, orgkit, sandbox } from '../../test/sandbox.js';

async function infer(name, data, ...more) {
  const { read } = sandbox({ [name]: data });
  const run = await orgkit(['init', name, '--yes', '--out', 'r.yaml', ...more]);
  expect(run.code, run.stderr).toBe(0);
  expect((await orgkit(['check', name, '-r', 'r.yaml', ...more])).code).toBe(0);
  return { ...run, text: read('r.yaml'), rules: parse(read('r.yaml')).rules };
}

test('it infers the rules of a table', async () => {
  expect((await infer('p.csv', readFileSync(example('people.csv')))).rules).toEqual({
    id: 'required|int',
    name: 'required|string',
    email: 'required|email',
    age: 'required|int',
    team: 'required|in:design,engineering,sales,support',
    salary: 'required|number',
    started: 'required|date',
    remote: 'bool',
    phone: 'e164',
    skills: 'string',
  });
});

test('it infers the rules of nested records', async () => {
  expect((await infer('o.json', readFileSync(example('orders.json')))).rules).toMatchObject({
    placed: 'required|dateTime',
    'customer.email': 'required|email',
    address: 'string',
    items: 'required|array',
    'items.*.price': 'required|number',
  });
});

test.for([
  [['01234', '20000'], 'required|string'],
  [['12345678901234567890', '1'], 'required|bigint'],
  [['12.00', '3.00'], 'required|number'],
  [['1.000', '2'], 'required|number'],
  [['31/01/2024', '01/02/2024'], 'required|date:dd/mm/yyyy'],
  [['1/31/2024', '12/1/2024'], 'required|date:m/d/yyyy'],
  [['01.02.2024'], 'required|date:dd.mm.yyyy', 'use date:mm.dd.yyyy'],
  [['1,5', '2'], 'required|string', 'check with --decimal'],
  [[''], 'safe', 'no values'],
])('the values %j give %s', async ([values, rule, doubt]) => {
  const { rules, text, stderr } = await infer('d.csv', `id,v\n${values.map((value) => `1,"${value}"\n`).join('')}`);
  expect(rules.v).toBe(rule);
  if (doubt) for (const said of [text, stderr]) expect(said).toContain(doubt);
  else expect(stderr).toBe('');
});

test('--decimal makes numbers of decimal commas, and is part of the command that it suggests', async () => {
  const { rules, stdout } = await infer('my data.csv', 'a;b;c\n1,5;1.000;1.5\n2;3;2', '--decimal', ',');
  expect(rules).toEqual({ a: 'required|number', b: 'required|int', c: 'required|string' });
  expect(stdout).toContain("orgkit check 'my data.csv' --rules r.yaml --decimal ,");
});

test('a column without a name is a field too', async () => {
  expect((await infer('d.csv', ',a\n0,x\n1,y')).rules).toEqual({ 'column 1': 'required|int', a: 'required|string' });
});

test('an object with very many keys is a dictionary', async () => {
  const byId = Object.fromEntries(Array.from({ length: 300 }, (_, at) => [`k${at}`, at]));
  expect((await infer('d.json', JSON.stringify({ byId }))).rules).toEqual({ byId: 'required|object' });
});

test('any records pass the rules that are inferred from them', async () => {
  sandbox();
  const key = fc.constantFrom('a', 'b', 'rules', 'a.b', '0', '*', '', '__proto__', 'x\\', 'a\\.b', '#c: d', '<<');
  const scalar = fc.constantFrom(
    null,
    '',
    ' ',
    'x',
    ' x',
    '1',
    '01',
    1,
    0,
    1.5,
    1e21,
    true,
    'yes',
    '2024-01-02',
    'a@example.com',
  );
  const { object } = fc.letrec((tie) => ({
    object: fc.dictionary(key, tie('value'), { maxKeys: 3 }),
    value: fc.oneof({ maxDepth: 3 }, scalar, fc.array(tie('value'), { maxLength: 3 }), tie('object')),
  }));
  const property = fc.asyncProperty(fc.array(object, { minLength: 1 }), async (records) => {
    writeFileSync('d.json', JSON.stringify(records.map((record) => ({ ...record, id: 1 }))));
    expect(await orgkit('init d.json --yes --force')).toMatchObject({ code: 0 });
    expect(await orgkit('check d.json -r d.rules.yaml')).toMatchObject({ code: 0 });
  });
  await fc.assert(property, { seed: 8, numRuns: 120 });
});

test.for([
  ['init ragged.csv', 'ragged.csv:3: This row has 3 cells'],
  ['init list.json', 'list.json:1: This record has no fields'],
  ['init head.csv', 'no records'],
  ['init -', 'needs a file'],
  ['init d.csv', 'd.rules.yaml exists. Add --force'],
  ['init d.csv --yes --out -', 'Give the name of a file'],
  ['init d.csv --force --out d.csv', 'would overwrite an input'],
])('%s is refused', async ([words, message]) => {
  const files = {
    'd.csv': 'a\n1',
    'd.rules.yaml': 'mine',
    'ragged.csv': 'a,b\n1,2\n1,2,3',
    'list.json': '[1]',
    'head.csv': 'a,b',
  };
  const { list } = sandbox(files);
  expect(await orgkit(`${words} --yes`)).toMatchObject({ code: 2, stderr: expect.stringContaining(message) });
  expect(list()).toEqual(Object.keys(files).sort());
});

test('piped answers adjust the rules, and a .json name gives JSON', async () => {
  const { read } = sandbox({ 'd.csv': 'name,age\nAda,36' });
  expect((await orgkit('init d.csv -o r.json', { stdin: 'age\nint|min:18\n', interactive: true })).code).toBe(0);
  expect(JSON.parse(read('r.json'))).toEqual({ rules: { name: 'required|string', age: 'int|min:18' } });
});

test.skipIf(process.platform === 'win32')('on a terminal it asks again until the data passes', async () => {
  const { folder, read } = sandbox({ 'd.csv': 'name,age\nAda,36' });
  const screen = openPty(process.execPath, [BIN, 'init', 'd.csv'], { cwd: folder, columns: 120 });
  await screen.waitFor('required|int');
  screen.type(`${keys.down} ${keys.enter}`);
  await screen.waitFor('Rules for age?');
  for (const [rules, objection] of [
    ['itn', 'Did you mean "int"'],
    ['int|min:40', 'd.csv:2: age must be at least 40'],
  ]) {
    screen.type(rules + keys.enter);
    await screen.waitFor(objection);
    screen.type(keys.ctrl('u'));
  }
  screen.type(`int|min:18${keys.enter}`);
  expect((await screen.exit()).code).toBe(0);
  expect(parse(read('d.rules.yaml')).rules.age).toBe('int|min:18');
});
