import fc from 'fast-check';
import { expect, it } from 'vitest';
import { schema } from '../index.js';
import { splitFormKey } from './keys.js';

const RUNS = { seed: 5, numRuns: 2000 };
const name = fc.constantFrom(
  'a',
  'rows',
  'map',
  '名',
  'a b',
  '__proto__',
  'constructor',
  'prototype',
  'length',
  'toString',
);
const noise = fc.string({
  unit: fc.oneof(name, fc.constantFrom(...'[[]]..*\\0', '[]', '[0]', '[4294967295]', '\ud800')),
  maxLength: 8,
});

it('splits a key back into the names that it was written from', () => {
  const steps = fc.array(fc.tuple(fc.oneof(name, fc.nat().map(String)), fc.boolean()), { maxLength: 31 });
  const property = fc.property(name, steps, (first, rest) => {
    const written = first + rest.map(([key, dotted]) => (dotted ? `.${key}` : `[${key}]`)).join('');
    expect(splitFormKey(written)).toEqual([first, ...rest.map(([key]) => key)]);
  });
  fc.assert(property, RUNS);
});

it('keeps every value of any form, and touches no prototype', () => {
  const all = schema({ other: 'safe' }, { unknown: 'keep' });
  const leaves = (value) => (typeof value === 'string' ? [value] : Object.values(value).flatMap(leaves));
  const prototypes = () => [Object, Array, Function].map(({ prototype }) => Reflect.ownKeys(prototype).length);
  const before = prototypes();
  const property = fc.property(fc.array(noise, { maxLength: 6 }), (keys) => {
    const entries = keys.map((key, at) => [key, `v${at}`]);
    const data = all.parse(new URLSearchParams(entries));
    expect(leaves(data).sort()).toEqual(entries.map(([, value]) => value));
    expect(Object.getPrototypeOf(data)).toBe(Object.prototype);
  });
  fc.assert(property, RUNS);
  expect(prototypes()).toEqual(before);
});

it('gives declared shapes or errors, alike for a form and a flat record', () => {
  const s = schema({ a: 'int', 'rows.*.a': 'int', map: 'object', 'map.*': 'int' });
  const key = fc.oneof(
    noise,
    fc.tuple(fc.constantFrom('rows', 'rows[1]', 'map', 'a'), noise).map((parts) => parts.join('')),
  );
  const verdicts = new Set();
  const property = fc.property(
    fc.uniqueArray(
      key.map((text) => text.toWellFormed()),
      { maxLength: 4 },
    ),
    (keys) => {
      const record = Object.fromEntries(keys.map((text) => [text, '1']));
      const result = s.validate(new URLSearchParams(Object.entries(record)));
      expect(s.form().validate(record)).toEqual(result);
      verdicts.add(result.ok);
      if (result.ok) expect(s.parse(result.data)).toEqual(result.data);
    },
  );
  fc.assert(property, RUNS);
  expect(verdicts.size).toBe(2);
});

it('orders a list by its indices, however large, and closes the gaps', () => {
  const s = schema({ 'rows.*': 'bigint' });
  const property = fc.property(fc.uniqueArray(fc.bigInt(0n, 10n ** 30n), { minLength: 1 }), (indices) => {
    const form = new URLSearchParams(indices.map((index) => [`rows[${index}]`, String(index)]));
    expect(s.parse(form).rows).toEqual(indices.toSorted((a, b) => (a < b ? -1 : 1)));
  });
  fc.assert(property, { ...RUNS, numRuns: 300 });
});
