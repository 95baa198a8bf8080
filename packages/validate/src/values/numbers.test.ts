import fc from 'fast-check';
import { expect, test } from 'vitest';
import { multiplesOf } from './numbers.js';

test('multiples are those of exact decimal arithmetic, in numbers and in text of any length', () => {
  const digits = fc.integer({ min: 1, max: 18 }).chain((length) => fc.bigInt(0n, 10n ** BigInt(length)));
  const step = fc.tuple(fc.constantFrom(1n, 3n, 5n, 25n, 1234567n), fc.integer({ min: -17, max: 3 }));
  const value = fc.tuple(digits, fc.integer({ min: -2, max: 2 }), fc.boolean(), fc.constantFrom('', '-'));
  const property = fc.property(step, value, ([stepDigits, stepExponent], [base, shift, isProduct, sign]) => {
    const own = isProduct ? base * stepDigits : base;
    const isMultiple = (own * 10n ** BigInt(shift + 2)) % (stepDigits * 100n) === 0n;
    const text = `${sign}${own}e${stepExponent + shift}`;
    const test = multiplesOf(Number(`${stepDigits}e${stepExponent}`));
    expect(test(text), text).toBe(isMultiple);
    if (own < 10n ** 15n) expect(test(Number(text)), text).toBe(isMultiple);
  });
  fc.assert(property, { seed: 1, numRuns: 5000 });
});

test.for([
  [0.01, '1e-400', false],
  [0.01, '0.00', true],
  [0.01, 5e-324, false],
  [0.01, '0.570000000000000001', false],
  [3, 2 ** 53 - 2, true],
  [10n ** 400n, 5, false],
  [10n ** 400n, 0, true],
])('whether step %# has %s as a multiple', ([step, value, isMultiple]) => {
  expect(multiplesOf(step)(value)).toBe(isMultiple);
});
