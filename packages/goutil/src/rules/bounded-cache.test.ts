import { expect, test, vi } from 'vitest';
import { BoundedCache } from '../internal.js';

test('keeps what is in use, and drops the rest', () => {
  const cache = new BoundedCache(4);
  const create = vi.fn((key) => ({ key }));
  const hot = cache.get('hot', create);
  const cold = cache.get('cold', create);
  for (let i = 0; i < 20; i++) {
    cache.get(`key${i}`, create);
    expect(cache.get('hot', create)).toBe(hot);
  }
  expect(cache.get('cold', create)).not.toBe(cold);
  cache.clear();
  expect(cache.get('hot', create)).not.toBe(hot);
});

test('does not hold on to a very long key', () => {
  const cache = new BoundedCache(4);
  const key = 'x'.repeat(5000);
  expect(cache.get(key, () => ({}))).not.toBe(cache.get(key, () => ({})));
});
