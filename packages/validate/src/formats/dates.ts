import type { Check } from './check.js';
import { parseDay, parseMoment } from './moment.js';

const RFC_3339 =
  /^\d{4}-\d\d-\d\d[T ](?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d{1,9})?(?:Z|[+-](?:[01]\d|2[0-3]):[0-5]\d)$/i;

/** Asking `Intl` is slow. It knows some 600 names, which bounds this set. */
const knownZones = /* @__PURE__ */ new Set<string>();

export const isDateTime: Check = (text) => RFC_3339.test(text) && parseDay(text) !== undefined;
export const isDate: Check = (text) => (text.length > 10 && isDateTime(text)) || parseMoment(text) !== undefined;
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
