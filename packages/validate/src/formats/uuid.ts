import type { Check } from './check.js';

const UUID = /^[\da-f]{8}-[\da-f]{4}-[\da-f]{4}-[\da-f]{4}-[\da-f]{12}$/i;

export const isUUID: Check = (text) => UUID.test(text);

/** A UUID of that version, and of the variant that RFC 9562 describes. */
export function uuidCheck(version: number): Check {
  const digit = String(version);
  return (text) => text[14] === digit && isUUID(text) && '89abAB'.includes(text.charAt(19));
}
