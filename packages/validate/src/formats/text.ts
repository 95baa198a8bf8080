import type { Check } from './check.js';

/** Letters, combining marks and `others`. Unicode classes are slow to compile, so this waits for the first use. */
function lettersAnd(others: string): Check {
  let stranger: RegExp | undefined;
  return (text) => {
    // Searching for a stranger needs no stack, while `^[…]+$` with the `u` flag overflows it on long text.
    stranger ??= new RegExp(`[^\\p{L}\\p{M}${others}]`, 'u');
    return text !== '' && !stranger.test(text);
  };
}

export const isAlpha: Check = (text) => /^[a-zA-Z]+$/.test(text);
export const isAlphaNum: Check = (text) => /^[a-zA-Z\d]+$/.test(text);
export const isAlphaDash: Check = (text) => /^[\w-]+$/.test(text);
export const isAlphaSpace: Check = (text) => /^[a-zA-Z ]+$/.test(text);
export const isUnicodeAlpha: Check = /* @__PURE__ */ lettersAnd('');
export const isUnicodeAlphaNum: Check = /* @__PURE__ */ lettersAnd('\\p{Nd}');
export const isUnicodeAlphaDash: Check = /* @__PURE__ */ lettersAnd('\\p{Nd}_-');
export const isUnicodeAlphaSpace: Check = /* @__PURE__ */ lettersAnd(' ');

export const isMultiByte: Check = (text) => /[\x80-\uffff]/.test(text);
export const isASCII: Check = (text) => text !== '' && !isMultiByte(text);
export const isPrintableASCII: Check = (text) => /^[ -~]+$/.test(text);
export const hasWhitespace: Check = (text) => /\s/.test(text);
export const hasLowerCase: Check = (text) => text !== text.toUpperCase();
export const hasUpperCase: Check = (text) => text !== text.toLowerCase();
export const isSlug: Check = (text) => /^[a-z\d_-]+$/.test(text) && !/^[_-]|[_-](?:[_-]|$)/.test(text);
export const isNum: Check = (text) => /^\d+$/.test(text);
export const isIntString: Check = (text) => /^[+-]?\d+$/.test(text);
