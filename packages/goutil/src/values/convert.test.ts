import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { toBigInt, toBool, toFloat, toInt, toStr, toUint } from '../index.js';

const odd = [undefined, null, {}, [7], Symbol('s'), Number.NaN, Number.POSITIVE_INFINITY, Object.create(null)];

describe.each([
  [
    toInt,
    [
      [0, 0],
      ['12', 12],
      [' +12 ', 12],
      ['007', 7],
      ['12.0', 12],
      ['1e3', 1000],
      ['1.5e1', 15],
      ['100e-2', 1],
      ['-0', 0],
      ['9007199254740991', 2 ** 53 - 1],
    ],
    ['', ' ', 1.5, '1.9', '0x10', '1,000', '1_0', true, '9007199254740992', '1.0000000000000000001', '1e-999', '１'],
  ],
  [
    toUint,
    [
      ['3', 3],
      [0, 0],
    ],
    [-1, '-1', '1.5'],
  ],
  [
    toFloat,
    [
      [-1.5, -1.5],
      ['.5', 0.5],
      ['5.', 5],
      [' 2e-3 ', 0.002],
    ],
    ['', 'NaN', 'Infinity', '1e999', '12,5', '.e5', '+.', true],
  ],
  [
    toBigInt,
    [
      [1n, 1n],
      [2, 2n],
      [' -9007199254740993 ', -9007199254740993n],
      ['+1', 1n],
    ],
    ['', '1.0', '0x1', 2 ** 53, '9'.repeat(4097)],
  ],
  [
    toBool,
    [
      [true, true],
      [1, true],
      [0, false],
      ['on', true],
      [' OFF ', false],
      ['Yes', true],
      ['0', false],
    ],
    ['', 'maybe', 2],
  ],
  [
    toStr,
    [
      ['', ''],
      [1.5, '1.5'],
      [2n, '2'],
      [false, 'false'],
    ],
    [new Date()],
  ],
])('%o', (convert, taken, refused) => {
  test.each(taken)('takes %o', (value, expected) => expect(convert(value)).toBe(expected));
  test.each([...refused, ...odd].map((value) => [value]))('refuses value %#', (value) =>
    expect(convert(value)).toBeUndefined(),
  );
});

test('a number survives the way through text', () => {
  const options = { seed: 1 };
  fc.assert(
    fc.property(fc.maxSafeInteger(), (number) => toInt(toStr(number)) === number),
    options,
  );
  fc.assert(
    fc.property(fc.double({ noNaN: true, noDefaultInfinity: true }), (number) => toFloat(toStr(number)) === number),
    options,
  );
});
