import type { Dice } from './random-schema.js';

const SCALARS = [
  undefined,
  null,
  '',
  'a',
  'A',
  ' a ',
  'a|int',
  '1',
  '1',
  '01',
  '1,2',
  ',',
  '\0',
  'true',
  'on',
  'no',
  '2025-03-09',
  0,
  1,
  1,
  2,
  1.5,
  true,
  false,
  7n,
  new Date(2e12),
];

/** A value in the shape that random schemas have, with keys of theirs and one that they never declare. */
export function randomInput(dice: Dice, depth = 0): unknown {
  if (depth === 3 || dice.chance(depth === 0 ? 0.2 : 0.5)) return dice.pick(SCALARS);
  if (dice.chance(depth === 0 ? 0.1 : 0.5)) return dice.times(2, () => randomInput(dice, depth + 1));
  const keys = ['mode', 'a', 'b', 'c', 'd.e', 'other'].filter(() => dice.chance(0.6));
  return Object.fromEntries(
    keys.map((key) => [key, key === 'mode' ? dice.pick([1, 'a']) : randomInput(dice, depth + 1)]),
  );
}

/** Source text that makes the value. */
export function sourceOf(value: unknown): string {
  if (typeof value === 'bigint') return `${value}n`;
  if (value instanceof Date) return `new Date(${value.getTime()})`;
  if (Array.isArray(value)) return `[${value.map(sourceOf)}]`;
  if (typeof value !== 'object' || value === null) return JSON.stringify(value) ?? 'undefined';
  return `{ ${Object.entries(value).map(([key, item]) => `${JSON.stringify(key)}: ${sourceOf(item)}`)} }`;
}
