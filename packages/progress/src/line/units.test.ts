import { expect, test } from 'vitest';
import { formatBytes, formatDuration, formatRoughly } from './units.js';

test.each([
  [999, '0s'],
  [59_999, '59s'],
  [65_000, '1m05s'],
  [5_400_000, '1h30m'],
  [90_000_000, '1d01h'],
  [1e300, '>99d'],
])('%d ms is %s', (time, text) => {
  expect(formatDuration(time)).toBe(text);
});

test.each([
  [0, '0 B'],
  [1023, '1023 B'],
  [1536, '1.5 KiB'],
  [2 ** 20 - 1, '1.0 MiB'],
  [5 * 2 ** 40, '5.0 TiB'],
])('%d bytes is %s', (bytes, text) => {
  expect(formatBytes(bytes)).toBe(text);
});

test.each([
  [0.254, '0.25'],
  [12.34, '12.3'],
  [830.4, '830'],
  [999.99, '1.0k'],
  [1_234_567, '1.2M'],
])('%d is roughly %s', (count, text) => {
  expect(formatRoughly(count)).toBe(text);
});
