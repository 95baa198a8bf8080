import { toBigInt } from '@org/goutil';

/**
 * The value of a number in JSON or YAML. Beyond 2^53 a double drops digits, so there an integer becomes a bigint, and
 * what neither can hold stays text.
 */
export function exactNumber(source: string, number = Number(source)): number | bigint | string {
  if (Math.abs(number) <= Number.MAX_SAFE_INTEGER) return number;
  const digits = /^([+-]?\d+)(?:\.0*)?$/.exec(source)?.[1];
  if (digits !== undefined) return toBigInt(digits) ?? source;
  return Number.isFinite(number) && /^[+-]?[\d.]+e/i.test(source) ? number : source;
}
