import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { check, REPOSITORY } from '../../test/sandbox.js';

const FOLDER = join(REPOSITORY, 'apps/demo/test/rules-files');
const stored = (name) => readFileSync(join(FOLDER, name));
const checkWith = (rules, ...more) => check('d.jsonl', stored('records.jsonl'), rules, ...more);

test.for(readdirSync(FOLDER).filter((name) => /^\d/.test(name)))('%s still opens', async (name) => {
  const { clean, errors } = await checkWith(stored(name));
  expect(clean).toEqual([{ name: 'Ada', age: 36, rules: 'a', tags: ['x'] }]);
  expect(errors.map(({ field, rule }) => `${field} ${rule}`)).toEqual([
    'name required',
    'age between',
    'rules regex',
    'tags.0 maxLen',
  ]);
});

test('its sections take effect', async () => {
  const messages = async (...args) => (await checkWith(...args)).errors.map(({ message }) => message);
  expect(await messages(stored('0.1-sections.yaml'))).toEqual([
    'Full name is missing',
    'from 18 to 99',
    'no match',
    'too long',
  ]);
  expect(await messages(stored('0.1-sections.yaml'), '--scene', 'short')).toEqual(['Full name is missing']);
  expect((await messages(stored('0.1-sections.json')))[0]).toMatch(/\p{Script=Han}/u);
  expect((await messages(stored('0.1-sections.json'), '--locale', 'en'))[0]).toBe('name is required.');
});

test('it may be UTF-16 with Windows line ends', async () => {
  const rules = Buffer.from('\ufeffname: required\r\nage: int\r\n', 'utf16le');
  expect((await checkWith(rules)).clean).toEqual([{ name: ' Ada ', age: 36 }]);
});

test.for([
  ['a: int\n\nb: requird', /r\.yaml:3: .*requird.*Did you mean "required"/],
  ['{\n"rules": {\n"a": "int",\n"b.*.c": "min:x"}}', /r\.yaml:4: .*min:x/],
  ['a: int\nb: eqField:c', /r\.yaml:2: /],
  ['rules:\n  a: int\nscenes:\n  x: [a]\n  y: [b]', /r\.yaml:5: /],
  ['rules:\n  a: int\nlabel:\n  a: A', /r\.yaml:3: "label" is not a section/],
  ['rules:\n  a: int\nlabels: A', /r\.yaml:3: "labels" must be a map/],
  ['rules:\n  a: int\nlabels:\n  a: [A]', /r\.yaml:4: The label/],
  ['rules:\n  a: int\nscenes:\n  x: a', /r\.yaml:4: The scene "x" must be a list/],
  ['rules:\n  a: int\nmessages:\n  a: {field}', /r\.yaml:4: .*needs quotes/],
  ['rules:\n  a: int\nmessages:\n  a: {field} is bad', /r\.yaml:4: .*put it in single quotes/],
  ['rules:\n  a: int\noptions:\n  strict: true\n  stict: true', /r\.yaml:5: "stict" is not an option/],
  ['rules:\n  a: int\noptions:\n  strict: yes', /r\.yaml:4: strict must be one of true, false/],
  ['rules:\n  a: int\noptions:\n  maxErrors: 0', /r\.yaml:4: maxErrors must be/],
  ['a: int\nlabels:\n  a: A', /r\.yaml:2: To use "labels", put the fields under a key "rules"/],
  ['a: int\nhome:\n  city: string', /r\.yaml:2: .*"home\.city"/],
  ['a: int\nb:', /r\.yaml:2: "b" has no rules/],
  ['a: int\nb: 5', /r\.yaml:2: .*must be text/],
  ['a: int\na: string', /r\.yaml:2: The key "a" is given twice/],
  ['a: int\n*.id: int', /r\.yaml:2: .*quotes/],
  ['a: int\n---\nb: int', /r\.yaml:3: A rules file holds one document/],
  ['- a', /r\.yaml:1: A rules file must be a map/],
  ['rules: {}', /r\.yaml:1: There are no fields/],
  ['', /r\.yaml: This file is empty/],
])('the mistake in %j is reported with its line', async ([rules, message]) => {
  expect(await checkWith(rules)).toEqual({ code: 2, stdout: '', stderr: expect.stringMatching(message) });
});
