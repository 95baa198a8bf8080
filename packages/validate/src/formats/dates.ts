import { dayExists, parseDate } from '@org/goutil/internal';
import type { Check } from './check.js';

const RFC_3339 = /^\d{4}-\d\d-\d\d[T ]\d\d:\d\d:\d\d(?:\.\d+)?(?:Z|[+-]\d\d:\d\d)$/i;

/** Asking `Intl` is slow. It knows some 600 names, which bounds this set. */
const knownZones = /* @__PURE__ */ new Set<string>();

/** The number that two digits spell, or else one so low that a year made with it is negative. */
function twoDigits(text: string, at: number): number {
  const tens = text.charCodeAt(at) - 48;
  const ones = text.charCodeAt(at + 1) - 48;
  return tens >= 0 && tens <= 9 && ones >= 0 && ones <= 9 ? tens * 10 + ones : -10_000;
}

export const isDate: Check = (text) => {
  if (text.length !== 10 || text[4] !== '-' || text[7] !== '-') return parseDate(text) !== undefined;
  const year = twoDigits(text, 0) * 100 + twoDigits(text, 2);
  return year >= 0 && dayExists(year, twoDigits(text, 5), twoDigits(text, 8));
};

export const isDateTime: Check = (text) => RFC_3339.test(text) && parseDate(text) !== undefined;
export const isTime: Check = (text) => /^(?:[01]\d|2[0-3])(?::[0-5]\d){1,2}$/.test(text);

export const isTimezone: Check = (text) => {
  // Newer engines also take offsets, which are not names.
  if (!/^[a-z][\w/+-]{1,63}$/i.test(text)) return false;
  const timeZone = text.toLowerCase();
  try {
    if (!knownZones.has(timeZone)) new Intl.DateTimeFormat('en', { timeZone });
    knownZones.add(timeZone);
    return true;
  } catch {
    return false;
  }
};
