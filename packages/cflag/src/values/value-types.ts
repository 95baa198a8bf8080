import { toBigInt, toBool, toFloat, toInt, toStr, toUint } from '@org/goutil/internal/terminal';
import type { TypeName } from '../definition/types.js';
import { toDuration } from './duration.js';

interface ValueType {
  /** Gives `undefined` for what is not of the type. */
  read(value: unknown): unknown;
  /** Completes "Expected …". */
  expected: string;
}

function toEntry(value: unknown): [string, string] | undefined {
  const at = typeof value === 'string' ? value.indexOf('=') : -1;
  return at > 0 ? [(value as string).slice(0, at), (value as string).slice(at + 1)] : undefined;
}

export const VALUE_TYPES: Record<TypeName, ValueType> = {
  string: { read: toStr, expected: 'text' },
  bool: { read: toBool, expected: 'true or false' },
  int: { read: toInt, expected: 'an integer' },
  uint: { read: toUint, expected: 'an integer from 0 up' },
  float: { read: toFloat, expected: 'a number' },
  bigint: { read: toBigInt, expected: 'an integer' },
  count: { read: toUint, expected: 'a count from 0 up' },
  duration: { read: toDuration, expected: 'a duration such as 90s or 1h30m' },
  map: { read: toEntry, expected: 'key=value' },
};
