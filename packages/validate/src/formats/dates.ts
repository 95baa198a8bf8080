import { parseDate } from '@org/goutil/internal';
import type { Check } from './check.js';
import { parseMoment } from './moment.js';

const RFC_3339 = /^\d{4}-\d\d-\d\d[T ]\d\d:\d\d:\d\d(?:\.\d+)?(?:Z|[+-]\d\d:\d\d)$/i;

/** Asking `Intl` is slow. It knows some 600 names, which bounds this set. */
const knownZones = /* @__PURE__ */ new Set<string>();

export const isDate: Check = (text) => parseMoment(text) !== undefined;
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
