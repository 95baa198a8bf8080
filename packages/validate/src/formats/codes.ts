import type { Check } from './check.js';

const DATA_URI_HEAD = /^data:(?:[a-z]+\/[\w+.-]+)?(?:;[a-z-]+=[\w.+-]+)*(;base64)?,/i;
const NOT_IN_DATA = /[^\w!$&'()*+,;=.~:@/?%\s-]|%(?![\da-f]{2})/i;
const SEMVER = /^(?:0|[1-9]\d*)\.(?:0|[1-9]\d*)\.(?:0|[1-9]\d*)(?:-([a-z\d.-]+))?(?:\+([a-z\d.-]+))?$/i;

export const isULID: Check = (text) => /^[0-7][\dA-HJKMNP-TV-Z]{25}$/i.test(text);
export const isBase64: Check = (text) => text.length % 4 === 0 && /^[A-Za-z\d+/]+={0,2}$/.test(text);
export const isHexadecimal: Check = (text) => /^(?:0x)?[\da-f]+$/i.test(text);
export const isJWT: Check = (text) => /^[\w-]+\.[\w-]+\.[\w-]*$/.test(text);
export const isCnMobile: Check = (text) => /^(?:(?:\+|00)86)?(?:1[3-9]|9[28])\d{9}$/.test(text);
export const isE164: Check = (text) => /^\+[1-9]\d{1,14}$/.test(text);

export const isDataURI: Check = (text) => {
  // The cap keeps the regex's stack small. No real media type comes near it.
  const head = DATA_URI_HEAD.exec(text.slice(0, 1024));
  if (!head) return false;
  const data = text.slice(head[0].length);
  return head[1] ? data === '' || isBase64(data) : !NOT_IN_DATA.test(data);
};

export const isJSON: Check = (text) => {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
};

export const isSemVer: Check = (text) => {
  const match = SEMVER.exec(text);
  if (!match) return false;
  // No identifier is empty, and no number of a pre-release starts with a zero.
  const [, preRelease = 'a', build = 'a'] = match;
  return !/\.(?:0\d+)?\./.test(`.${preRelease}.`) && !`.${build}.`.includes('..');
};
