import type { DateFormat } from '@org/goutil/internal';
import { isTime } from '../formats/index.js';
import { parseMoment } from '../formats/moment.js';
import { timeOf } from './kinds.js';
import { type Amount, amountOf } from './numbers.js';

/** The moment of a `Date`, or of text in the field's format. */
export function momentOf(value: unknown, format: DateFormat | undefined): number | undefined {
  return typeof value === 'string' ? (format?.parse ?? parseMoment)(value) : timeOf(value);
}

function amountIn(value: unknown, format: DateFormat | undefined): Amount | undefined {
  // With a format such as yyyymmdd, digits are a date.
  return format ? undefined : amountOf(value);
}

function timeOfDay(value: unknown): string | undefined {
  return typeof value === 'string' && isTime(value) ? value.padEnd(8, ':00') : undefined;
}

function sign<Rank>(a: Rank | undefined, b: Rank | undefined): number | undefined {
  if (a === undefined || b === undefined) return undefined;
  return (a as number) < (b as number) ? -1 : (a as number) > (b as number) ? 1 : 0;
}

/** -1, 0 or 1 for two numbers, two dates or two times, and NaN for any other pair. */
export function compare(
  a: unknown,
  aFormat: DateFormat | undefined,
  b: unknown,
  bFormat: DateFormat | undefined,
): number {
  return (
    (typeof a === 'number' ? undefined : sign(momentOf(a, aFormat), momentOf(b, bFormat))) ??
    sign(amountIn(a, aFormat), amountIn(b, bFormat)) ??
    sign(timeOfDay(a), timeOfDay(b)) ??
    Number.NaN
  );
}
