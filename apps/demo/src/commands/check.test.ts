import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fakeTerminal } from '@org/testing';
import { describe, expect, test } from 'vitest';
import { BIN, check, example, orgkit, REPOSITORY, sandbox } from '../../test/sandbox.js';
import { app } from '../app.js';

const RULES = 'first_name: required|string\nage: required|int|min:18\nnote: string\n';
const CLEAN = [
  { first_name: 'Zoë', age: 30, note: 'a, b' },
  { first_name: 'Bo', age: 41, note: '' },
];
const PEOPLE = ['--rules', example('people.rules.yaml')];

describe('the examples', () => {
  test('people.csv passes quietly', async () => {
    const run = await orgkit(['check', example('people.csv'), ...PEOPLE]);
    expect(run).toMatchObject({ code: 0, stderr: '', stdout: expect.stringContaining('✓ All 16 records pass') });
  });

  test('the mistakes are shown with a count for each rule', async () => {
    sandbox({ 'p.csv': readFileSync(example('people-with-mistakes.csv')) });
    const { code, stdout } = await orgkit(['check', 'p.csv', ...PEOPLE, '--max-errors', '2']);
    expect(code).toBe(1);
    expect(stdout).toMatch(/^p\.csv +3 +email +Email must be .* rosa\(at\)example\.com\np\.csv +4 +age .* 17\n\n/m);
    expect(stdout).toContain('Not shown: 5 failures');
    expect(stdout).toMatch(/^email +2$/m);
    expect(stdout).toContain('✗ 5 of 8 records fail');
  });

  test('on a narrow terminal the file stands above its table', async () => {
    sandbox({ 'p.csv': readFileSync(example('people-with-mistakes.csv')) });
    const screen = fakeTerminal({ columns: 80, rows: 40 });
    await app.run(['check', 'p.csv', ...PEOPLE], screen.io);
    await screen.waitFor('records fail');
    expect(screen.text()).toMatch(
      /^p\.csv\nLine +Field +Message +Value\n.*\n +3 +email +Email must be an email address/,
    );
  });

  test('nested records report paths', async () => {
    const { stdout } = await orgkit([
      'check',
      example('orders.json'),
      '-r',
      example('orders.rules.yaml'),
      '--format=json',
    ]);
    expect(JSON.parse(stdout).errors.map(({ record, line, field, rule }) => [record, line, field, rule])).toEqual([
      [3, 17, 'address', 'requiredIf'],
      [3, 17, 'items.1.quantity', 'min'],
    ]);
  });
});

describe('tables as people save them', () => {
  test.for([
    ['d.csv', 'first_name,age,note\nZoë,30,"a, b"\nBo,41,', /^$/],
    ['D.CSV', 'first_name;age;note\rZoë;30;a, b\rBo;41;\r', /semicolons/],
    ['d.csv', 'first_name|age|note\r\nZoë|30|a, b\nBo|41|\r\n', /pipes/],
    ['d.tsv', 'first_name\tage\tnote\nZoë\t30\ta, b\nBo\t41\t\n', /^$/],
    ['d.csv', '\ufeffsep=;\nfirst_name;age;note\nZoë;30;a, b\nBo;41;\n', /Skipped 1 line above/],
    ['d.csv', 'Age\nThe "list\nNote,made today\n\nfirst_name,age,note\nZoë,30,"a, b"\nBo,41,\n', /Skipped 4 lines/],
    ['d.csv', 'NOTE, Age ,"First\nName"\n "a, b" , 30 , Zoë\n,41,Bo\n', /^$/],
    ['d.csv', 'first_name,,age,note,,\nZoë,,30,"a, b",,\n\n,,,,,\n  \nBo,,41,\n', /Skipped 1 row of empty cells/],
    ['d.csv', 'first_name,age,note,x\nZoë,30,"a, b",1,\nBo,41,,2,\n', /no rules for the values under "x"/],
  ])('spelling %# gives the clean result', async ([name, data, said]) => {
    const { code, clean, stderr } = await check(name, data, RULES);
    expect({ code, clean }).toEqual({ code: 0, clean: CLEAN });
    expect(stderr).toMatch(said);
  });

  test('a column may bear a label, and an exact name wins over a similar one', async () => {
    const rules = 'rules: {a_b: int, ab: int, n: int}\nlabels: {n: Staff number}';
    expect((await check('d.csv', 'ab,a_b,STAFF NUMBER\n1,2,3', rules)).clean).toEqual([{ ab: 1, a_b: 2, n: 3 }]);
  });

  test('dotted columns nest, blank ones leave an optional parent out, and a list may be JSON', async () => {
    const rules = 'id: int\nhome: object\nhome.city: required\ntags.*: int\nv\\.1: int';
    const { clean } = await check('d.csv', 'id,Home City,tags,v.1\n1,Oslo,"[1,""2""]",5\n2,,,', rules);
    expect(clean).toEqual([{ id: 1, home: { city: 'Oslo' }, tags: [1, 2], 'v.1': 5 }, { id: 2 }]);
  });

  test('a ragged row fails alone, on its own line', async () => {
    const { code, errors } = await check(
      'd.csv',
      'first_name,age,note\r\nA,20,"x\r\ny"\r\nB,20\r\nC,20,a,b\r\n',
      RULES,
    );
    expect(code).toBe(1);
    expect(errors).toEqual([
      {
        file: 'd.csv',
        record: 2,
        line: 4,
        field: 'input',
        rule: 'columns',
        message: expect.stringMatching(/2 cells, but the header has 3. Add/),
      },
      {
        file: 'd.csv',
        record: 3,
        line: 5,
        field: 'input',
        rule: 'columns',
        message: expect.stringMatching(/4 cells.*Put quotes/),
      },
    ]);
  });

  test('a missing column is reported once', async () => {
    const required = await check('d.csv', 'first_name,years\nA,20\nB,30', RULES);
    expect(required).toMatchObject({ code: 2, stdout: '' });
    expect(required.stderr).toMatch(
      /^[^\n]*d\.csv:1: There is no column for "age". The header has "first_name", "years"[^\n]*\n$/,
    );
    const optional = await check('d.csv', 'first_name,age\nA,20\nB,30', RULES);
    expect(optional).toMatchObject({ code: 0, stderr: 'Note: d.csv: There is no column for the optional "note".\n' });
    expect((await check('d.csv', 'A,20\nB,30', 'a1: int\nb1: int')).stderr).toContain('Add a header row');
    expect((await check('d.csv', 'id\n1', 'id: int\nhome.city: required')).stderr).toContain(
      'no column for "home.city"',
    );
  });

  test('two columns for one field are refused', async () => {
    const run = await check('d.csv', 'first_name,age,Age\nA,20,21', RULES);
    expect(run).toMatchObject({ code: 2, stderr: expect.stringContaining('Columns 2 and 3 are both named "age"') });
  });

  test('a header alone passes, with a note', async () => {
    const run = await check('d.csv', 'first_name,age,note\n', RULES);
    expect(run).toMatchObject({ code: 0, total: 0, clean: [], stderr: expect.stringContaining('no records') });
  });
});

describe('what is ambiguous', () => {
  const NUMBERS = 'n: number\ncode: string';

  test.for([
    ['n: number', '12,5', 'Add --decimal , to read it as 12.5.'],
    ['n: number', '1,234.5', 'Add --decimal . to read it as 1234.5.'],
    ['n: int', '1,234', 'Add --decimal , to read it as 1.234, or --decimal . to read it as 1234.'],
    ['n: int', '9007199254740993', 'Use the rule bigint'],
    ['n: date', '01/02/2024', 'date:dd/mm/yyyy for the day, or date:mm/dd/yyyy for the month'],
    ['n: date', '1.2.2024', 'date:d.m.yyyy'],
    ['n: date', '45292', 'day number of a spreadsheet'],
    ['n: in:é', 'e\u0301', 'the filter normalize'],
  ])('%s with %s fails, and the remedy is named once', async ([rules, value, remedy]) => {
    const { invalid, stderr } = await check('d.csv', `n\n"${value}"\n"${value}"`, rules);
    expect(invalid).toBe(2);
    expect(stderr.split(remedy)).toHaveLength(2);
  });

  test('--decimal converts the fields that are numbers, and refuses the other mark', async () => {
    const data = 'n;code\n12,5;1,5\n-1.234,5;x\n1\u00a0234;x\n1.234;x\n1.5;x\n1,2,3;x';
    const { clean, errors } = await check('d.csv', data, NUMBERS, '--decimal', ',');
    expect(clean.map(({ n }) => n)).toEqual([12.5, -1234.5, 1234, 1234]);
    expect(clean[0].code).toBe('1,5');
    expect(errors.map(({ rule }) => rule)).toEqual(['decimal', 'number']);
    expect((await check('d.csv', 'n,code\n"1,234.5",x', NUMBERS, '--decimal', '.')).clean[0].n).toBe(1234.5);
  });

  test('a point that may separate thousands is never passed over in silence', async () => {
    expect((await check('d.csv', 'n\n1.000', 'n: int')).errors[0].message).toContain('--decimal');
    expect((await check('d.csv', 'n;code\n1.234;x', NUMBERS)).stderr).toContain('"1.234" under "n" was read as 1.234');
    expect((await check('d.csv', 'n;code\n1.234;x\n2,5;x', NUMBERS)).errors[0].rule).toBe('decimal');
    expect((await check('d.csv', 'n,code\n1.234,x', NUMBERS)).stderr).toBe('');
  });

  test.for([
    ['d.json', '[{"n":9007199254740993}]'],
    ['d.csv', 'n\n9007199254740993'],
  ])('an integer beyond 2^53 in %s is never rounded', async ([name, data]) => {
    for (const rule of ['int', 'number']) expect((await check(name, data, `n: ${rule}`)).code).toBe(1);
    await check(name, data, 'n: bigint');
    expect(readFileSync('out.json', 'utf8')).toContain('{"n":9007199254740993}');
  });
});

describe('options', () => {
  test('stdin and files are counted together, and records are numbered within each', async () => {
    sandbox({ 'r.yaml': 'n: int', 'a.txt': '{"n":1}\n{"n":"x"}' });
    const { code, stdout } = await orgkit('check a.txt - -r r.yaml --input jsonl --format json', {
      stdin: '\n{"n":null}\n7',
    });
    const error = { field: expect.any(String), rule: expect.any(String), message: expect.any(String) };
    expect(code).toBe(1);
    expect(JSON.parse(stdout)).toEqual({
      total: 4,
      valid: 2,
      invalid: 2,
      errors: [
        { ...error, file: 'a.txt', record: 2, line: 2 },
        { ...error, file: 'stdin', record: 2, line: 3 },
      ],
    });
  });

  test('JSON lists every error unless --max-errors is given', async () => {
    const data = `n\n${'x\n'.repeat(20_000)}`;
    const { errors } = await check('d.csv', data, 'n: int');
    expect(errors.map(({ line }) => line)).toEqual(Array.from({ length: 20_000 }, (_, at) => at + 2));
    expect(await check('d.csv', data, 'n: int', '--max-errors', '0')).toMatchObject({ invalid: 20_000, errors: [] });
  });

  test('--scene needs only its own columns, and --locale sets the language', async () => {
    const rules = readFileSync(example('people.rules.yaml'));
    const run = await check('d.csv', 'name,email,phone\nA,x,', rules, '--scene', 'contact', '--locale', 'ru');
    expect(run).toMatchObject({ stderr: '', errors: [{ field: 'email', message: expect.stringMatching(/[а-я]{4}/) }] });
  });

  test('keys without rules are named, since --out leaves them out', async () => {
    const { clean, stderr } = await check('d.jsonl', '{"n":1}\n{"n":2,"x":3}', 'n: int');
    expect(clean).toEqual([{ n: 1 }, { n: 2 }]);
    expect(stderr).toContain('no rules for the values under "x". They are left out of --out');
  });

  test('rules that are async work too', async () => {
    expect((await check('d.jsonl', '{"a":"x"}\n{}', 'a: image')).errors).toMatchObject([{ record: 1, rule: 'image' }]);
  });

  test.for([
    ['missing.csv', 'Cannot read missing.csv: no such file'],
    ['sub', 'This is a folder'],
    ['d.txt', 'Add --input'],
    ['d.xlsx', 'Save it as CSV'],
    ['-', 'Add --input'],
    ['- - --input csv', 'only once'],
    ['d.csv --scene x', 'no scene "x"'],
    ['d.csv --out o.xml', 'End its name with one of'],
  ])('check %s cannot check', async ([words, message]) => {
    sandbox({ 'r.yaml': 'n: int', 'd.csv': 'n\n1', 'd.txt': '', 'd.xlsx': '', 'sub/x': '' });
    expect(await orgkit(`check ${words} -r r.yaml`)).toEqual({
      code: 2,
      stdout: '',
      stderr: expect.stringContaining(message),
    });
  });
});

test('escape codes in values, headers, messages and file names never reach the terminal', async () => {
  const evil = '\x1b[31m\x1b]0;x\x07\x9b2J<red>';
  const rules = 'rules: {n: int}\nmessages: {n: "bad {value}"}\noptions: {unknown: reject}';
  const name = process.platform === 'win32' ? 'd.csv' : '\x1b[31m.csv';
  sandbox({ 'r.yaml': rules, [name]: `n,${evil}\n${evil},1\n${evil}`, 'e.csv': evil, 'e.json': `[${evil}]` });
  for (const more of [[name], [name, '--format=json'], ['e.csv'], ['e.json']]) {
    for (const FORCE_COLOR of ['0', '1']) {
      const { stdout, stderr } = await orgkit(['check', '-r', 'r.yaml', ...more], { env: { FORCE_COLOR } });
      const codes = FORCE_COLOR === '0' ? ['\x1b', '\x07', '\x9b'] : ['\x1b]', '\x07', '\x9b', '\x1b[31m.csv'];
      for (const code of codes) expect(stdout + stderr).not.toContain(code);
      expect(stdout + stderr).toMatch(/\\(x1b|u001b)/);
    }
  }
});

test("INIT_CWD counts under this project's own npm start only", async () => {
  const user = sandbox({ 'r.yaml': 'n: int', 'd.csv': 'n\n1' });
  const other = sandbox({ 'package.json': '{}' });
  const start = {
    npm_lifecycle_event: 'start',
    npm_package_json: join(REPOSITORY, 'package.json'),
    INIT_CWD: user.folder,
  };
  const codeWith = async (env) => (await orgkit('check d.csv -r r.yaml', { env: { ...start, ...env } })).code;
  expect(await codeWith({ npm_lifecycle_event: 'test' })).toBe(2);
  expect(await codeWith({ npm_package_json: join(other.folder, 'package.json') })).toBe(2);
  expect(await codeWith({})).toBe(0);
  const built = execFileSync(process.execPath, [BIN, 'check', 'd.csv', '-r', 'r.yaml'], {
    env: start,
    encoding: 'utf8',
  });
  expect(built).toContain('The record passes');
});

test.for([
  ['max:100', '250', true],
  ['required|trim|between:1,99', '7', true],
  ['int|max:100', '250', false],
  ['string|max:5', '01234', false],
  ['maxLen:5', '01234', false],
  ['max:100', 'Ann', false],
])('with %s, a bound that counts the characters of %s is noted once: %s', async ([rules, cell, isNoted]) => {
  const { stderr } = await check('d.csv', `m,n\n1,\n1,${cell}\n1,${cell}\n`, `m: int\nn: ${rules}`);
  expect(stderr.match(/"n" has no type.*Add the rule number/g)?.length ?? 0).toBe(isNoted ? 1 : 0);
});

test('records under a key of one object get a remedy', async () => {
  const wrapped = '{"count":1,"data":[{"n":1}]}';
  expect((await check('d.json', wrapped, 'n: int')).stderr).toContain('If "data" holds the records');
  expect((await check('d.json', `[${wrapped},${wrapped}]`, 'n: int')).stderr).not.toContain('holds the records');
  expect((await check('d.json', wrapped, 'data.*.n: int')).stderr).not.toContain('holds the records');
});

test.for([
  ['d.csv', 'n\n9007199254740993'],
  ['d.json', '{"n":9007199254740993}'],
])('the remedy for a huge integer in %s works', async ([name, data]) => {
  expect((await check(name, data, 'n: int')).stderr).toContain('or toStr for text');
  expect((await check(name, data, 'n: toStr')).clean).toEqual([{ n: '9007199254740993' }]);
});

test('far more failures than are shown are still counted, and written', async () => {
  const { read } = sandbox({ 'r.yaml': 'n: int', 'd.jsonl': '{"n":1}\n{"n":"x"}\n{\n'.repeat(3000) });
  const run = async (more) => (await orgkit(`check d.jsonl -r r.yaml --max-errors ${more}`)).stdout;
  const report = JSON.parse(await run('2500 --format json'));
  expect(report).toMatchObject({ total: 9000, valid: 3000, invalid: 6000, errors: { length: 2500 } });
  for (const [option, count] of [
    ['--out', 3000],
    ['--rejects', 6000],
  ]) {
    expect(JSON.parse(await run(`2500 --format json ${option} o.json`))).toEqual(report);
    expect(JSON.parse(read('o.json'))).toHaveLength(count);
  }
  expect(await run('1')).toMatch(/int +3,000\nsyntax +3,000/);
});

test.for([[], ['--disallow-code-generation-from-strings']])('records that are alike come out whole (%#)', (flags) => {
  const lines = Array.from({ length: 200 }, (_, at) => `{"n":900719925474099${at},"]:0}); throw 1; //":"é${at}"}\n`);
  const { read } = sandbox({ 'r.yaml': 'rules:\n  n: bigint\noptions:\n  unknown: keep', 'd.jsonl': lines.join('') });
  const words = ['check', 'd.jsonl', '-r', 'r.yaml', '--out', 'o.jsonl'];
  execFileSync(process.execPath, [...flags, BIN, ...words], { stdio: 'pipe' });
  expect(read('o.jsonl')).toBe(lines.join(''));
});
