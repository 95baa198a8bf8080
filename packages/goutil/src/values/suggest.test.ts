import { expect, test } from 'vitest';
import { didYouMean, suggest } from '../internal.js';

const names = ['requiredIf', 'required', 'min', 'minLen', 'max', 'min'];

test.each([
  ['requierd', ['required', 'requiredIf']],
  ['MNI', ['min']],
  ['mi', ['min', 'minLen']],
  ['zebra', []],
  ['m', []],
  ['', []],
  ['min'.repeat(50), []],
])('suggestion %#', (word, nearest) => expect(suggest(word, names)).toEqual(nearest));

test('didYouMean is a sentence or nothing', () => {
  expect(didYouMean('maxx', names)).toBe(' Did you mean "max"?');
  expect(didYouMean('zebra', names)).toBe('');
});
