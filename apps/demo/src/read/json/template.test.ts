import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { parseJson } from './parse.js';
import { RecordParser } from './record-parser.js';
import { templateOf } from './template.js';

const KEYS = ['"a"', '"b.*"', '"2"', '"1"', '"__proto__"', '"\\u00e9"', '"q\\":"', '""'];
const TEXTS = ['"x"', '""', '"é😀 :,}"', 'null'];
const OTHERS = ['0', '-0', '12.50', '1E3', '1e999', '-9007199254740993', 'true', 'false', 'null'];
const MISFITS = ['"\\n"', '"\\x"', '"\t"', '01', '1.', '+1', '[1]', 'nul', '{"a":1,"a":2}', '1,"a":2', '\u00a01', ''];

const write = (keys, values, gap) => `{${gap}${keys.map((key, at) => `${key}:${gap}${values[at]}`).join(`,${gap}`)}}`;
const from = (text) => templateOf(text, JSON.parse(text));

test('whatever fits a template has the value and the key order that the parser gives', () => {
  const values = (...tokens) => fc.array(fc.constantFrom(...tokens), { minLength: 3, maxLength: 3 });
  const keys = fc.shuffledSubarray(KEYS, { minLength: 1, maxLength: 3 });
  const usual = [...TEXTS, ...OTHERS];
  const seen = { fits: 0, misfits: 0 };
  const property = fc.property(
    keys,
    fc.constantFrom('', ' ', '\r\n\t'),
    values(...usual),
    values(...usual, ...usual, ...MISFITS),
    (names, gap, sample, other) => {
      const template = from(write(names, sample, gap));
      expect(template(write(names, sample, gap))).toBeDefined();
      const text = write(names, other, gap);
      const value = template(text);
      seen[value ? 'fits' : 'misfits']++;
      if (!value) return;
      expect(Object.entries(value)).toEqual(Object.entries(parseJson(text).value));
      expect(Object.getPrototypeOf(value)).toBe(Object.prototype);
    },
  );
  fc.assert(property, { seed: 8, numRuns: 1500 });
  expect(Math.min(seen.fits, seen.misfits)).toBeGreaterThan(250);
});

test('numbers are read as JSON.parse reads them', () => {
  const template = from('{"a":1}');
  const fraction = fc.stringMatching(/^(\.\d{1,17})?$/);
  const property = fc.property(fc.maxSafeNat(), fc.nat(15), fraction, (whole, cut, digits) => {
    const text = `{"a":${Math.floor(whole / 10 ** cut)}${digits}}`;
    expect(template(text)).toEqual(JSON.parse(text));
  });
  fc.assert(property, { seed: 8, numRuns: 3000 });
});

test.for(['{"a":1}x', 'x{"a":1}', '{"a":1,"a":1}', '{"a":1}\n{"a":1}', '{"b":1}', '{}', `{"a":"${'x'.repeat(100)}"}`])(
  'other text does not fit (%#)',
  (text) => expect(from('{"a":1}')(text)).toBeUndefined(),
);

test.for([
  '[1]',
  '{}',
  '{"a":{"b":1}}',
  '{"a":1,"b":[1]}',
  '{"a":"\\n"}',
  `{"a":"${'x'.repeat(100)}"}`,
  JSON.stringify({ ...Array(101).fill(0) }),
])('a record that is not flat and small gives no template (%#)', (text) => expect(from(text)).toBeUndefined());

test('the parser takes up the template of a file, and a new one when the records change', () => {
  const texts = Array.from({ length: 200 }, (_, at) => (at < 100 ? `{"a":${at}}` : `{"b": "${at}"}`));
  texts[50] = '{"a":1,"a":2}';
  const expected = texts.map(parseJson);
  const parser = new RecordParser();
  const parse = vi.spyOn(JSON, 'parse');
  const parsed = texts.map((text) => parser.parse(text));
  const calls = parse.mock.calls.length;
  parse.mockRestore();
  expect(parsed).toEqual(expected);
  expect(calls).toBeLessThan(40);
});

test('a record with a repeated key never becomes the template', () => {
  const parser = new RecordParser();
  for (let count = 0; count < 100; count++) expect(parser.parse('{"a":1,"a":2}').problem).toBeDefined();
});
