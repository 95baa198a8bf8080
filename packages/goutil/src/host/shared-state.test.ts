import { expect, test } from 'vitest';
import { sharedState } from '../internal-terminal.js';

test('state is made once for each versioned key', () => {
  const first = sharedState('test.v1', () => ({}));
  expect(sharedState('test.v1', () => ({}))).toBe(first);
  expect(sharedState('test.v2', () => ({}))).not.toBe(first);
  expect(globalThis[Symbol.for('@org/test.v1')]).toBe(first);
});
