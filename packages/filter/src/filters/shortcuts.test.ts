import fc from 'fast-check';
import { expect, test } from 'vitest';
import { normalize, squish, strToArray } from '../index.js';

const text = fc.string({ unit: fc.constantFrom(...'ae,; \t\n\u00a0\u3000\ufeffé\u0301\u212b😀'), maxLength: 8 });
const holds = (...parts) => fc.assert(fc.property(...parts), { seed: 1, numRuns: 2000 });

test('squish gives what a plain replacement gives', () => {
  holds(text, (value) => squish(value) === value.trim().replace(/\s+/g, ' '));
  expect(squish('a '.repeat(10_000)).length).toBe(19_999);
});

test('normalize gives what String.normalize gives', () => {
  holds(text, (value) => normalize(value) === value.normalize());
  const skipped = Array.from({ length: 0x300 }, (_, code) => String.fromCharCode(code));
  const pairs = skipped.map((first) => skipped.join(first)).join('');
  expect(normalize(pairs) === pairs.normalize()).toBe(true);
});

test('strToArray gives what String.split gives', () => {
  holds(text, fc.constantFrom(',', ',,', ' ', ', ', '😀'), (value, separator) => {
    const items = value.split(separator).map((item) => item.trim());
    expect(strToArray(value, separator)).toEqual(items.filter(Boolean));
  });
});
