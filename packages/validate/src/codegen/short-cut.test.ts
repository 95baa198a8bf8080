import { inspect } from 'node:util';
import { expect, test } from 'vitest';
import { randomFrom } from '../../test/random-schemas.js';
import { schema } from '../index.js';

const FIELDS = [
  ['string', 'ab'],
  ['string|minLen:2', 'ab'],
  ['email', 'a@example.com'],
  ['in:ab,c', 'c'],
  ['date', '2024-02-29'],
  ['int|between:1,5', 2],
  ['number', 1.5],
  ['bool', false],
];
const PRESENCE = ['required', 'required', '', 'nullable', 'sometimes|required', 'present', 'filled'];
const ODD = [undefined, null, '', ' ', '\u00a0', '2', 'on', 9, Number.NaN, [], {}, new Date(0)];

test('the short cut of a small schema gives what the walk gives', () => {
  const { chance, pick } = randomFrom(7);
  let passes = 0;
  for (let round = 0; round < 300; round++) {
    const [a, b, c] = [pick(FIELDS), pick(FIELDS), pick(FIELDS)];
    const field = ([rules]) => `${pick(PRESENCE)}|${rules}`;
    const rules = { a: field(a), p: pick(['required', 'required', 'object']), 'p.b': field(b), 'p.c': field(c) };
    const [walked, generated] = ['never', 'always'].map((compile) => schema(rules, { compile }));
    for (let turn = 0; turn < 20; turn++) {
      const value = ([, good]) => (chance(0.85) ? good : pick(ODD));
      const p = { c: value(c), b: value(b), z: 1 };
      const input = { z: 1, p: pick([p, p, p, p, Object.create(p), pick(ODD)]), a: value(a) };
      const expected = walked.validate(input);
      expect(inspect(generated.validate(input), { depth: 9 })).toBe(inspect(expected, { depth: 9 }));
      expect(generated.is(input)).toBe(expected.ok);
      passes += Number(expected.ok);
    }
  }
  expect(passes).toBeGreaterThan(1500);
});
