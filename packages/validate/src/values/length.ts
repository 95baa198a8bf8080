import { isObject } from './kinds.js';

/** The text's length in code points, counted no further than `enough`. */
function codePoints(text: string, enough = Number.POSITIVE_INFINITY): number {
  let count = 0;
  for (let at = 0; at < text.length && count < enough; count++) at += (text.codePointAt(at) as number) > 0xffff ? 2 : 1;
  return count;
}

/** Whether the text has from `min` to `max` code points. Its length in UTF-16 units mostly settles that. */
export function lengthFits(text: string, min: number, max: number): boolean {
  const units = text.length;
  return (
    units >= min &&
    (units >= 2 * min || codePoints(text, min) >= min) &&
    (units <= max || codePoints(text, max + 1) <= max)
  );
}

export function utf8Length(text: string): number {
  return new TextEncoder().encode(text).length;
}

/** The items of a list or the keys of an object, counted. */
export function countOf(value: unknown): number | undefined {
  if (Array.isArray(value)) return value.length;
  return isObject(value) ? Object.keys(value).length : undefined;
}
