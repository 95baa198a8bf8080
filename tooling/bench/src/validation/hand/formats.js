// Each pattern accepts a subset of what `validator` accepts, which decides the rest.
// The length caps keep every part under validator's own limits (64 for a local part, 63 for a label).
import slowEmail from 'validator/lib/isEmail.js';
import slowDate from 'validator/lib/isISO8601.js';
import slowUrl from 'validator/lib/isURL.js';
import slowUuid from 'validator/lib/isUUID.js';

const EMAIL = /^[\w+-]+(?:\.[\w+-]+)*@(?:[a-zA-Z0-9]+(?:-[a-zA-Z0-9]+)*\.)+[a-zA-Z]{2,}$/;
const URL = /^https?:\/\/(?:[a-z0-9]+(?:-[a-z0-9]+)*\.)+[a-z]{2,}(?:\/[\w\-./?=&%#~+]*)?$/;
const UUID = /^[0-9a-f]{8}-[0-9a-f]{4}-[1-8][0-9a-f]{3}-[89ab][0-9a-f]{3}-[0-9a-f]{12}$/;
const DATE = /^[12]\d\d\d-(?:0[1-9]|1[0-2])-(?:0[1-9]|1\d|2[0-8])$/;
const NEVER_IN_DOMAIN = /[^a-zA-Z0-9.\-\u0080-\uffff]/;
const STRICT = { strict: true };

/** @param {string} text */
export function isEmail(text) {
  if (text.length <= 64 && EMAIL.test(text)) return true;
  const at = text.lastIndexOf('@');
  return at > 0 && !NEVER_IN_DOMAIN.test(text.slice(at + 1)) && slowEmail.default(text);
}

/** @param {string} text */
export const isUrl = (text) => (text.length <= 70 && URL.test(text)) || slowUrl.default(text);

/** @param {string} text */
export const isUuid = (text) => UUID.test(text) || slowUuid.default(text);

/** @param {string} text */
export const isDate = (text) => DATE.test(text) || (text.length === 10 && slowDate.default(text, STRICT));
