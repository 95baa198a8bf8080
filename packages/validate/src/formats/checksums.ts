import type { Check, Judge } from './check.js';

export function creditCardCheck(isCreditCard: Judge): Check {
  // `validator` takes anything that starts like a Mastercard, whatever its length.
  return (text) => /^\d(?:[ -]?\d){12,18}$/.test(text) && isCreditCard(text);
}

export function ibanCheck(isIBAN: Judge): Check {
  return (text) => /^[a-z]{2}(?:[ -]?[a-z\d]){13,32}$/i.test(text) && isIBAN(text);
}

export function isbnCheck(isISBN: Judge, version: 10 | 13): Check {
  return (text) => /^(?:\d[ -]?){9,12}[\dX]$/.test(text) && isISBN(text, version);
}
