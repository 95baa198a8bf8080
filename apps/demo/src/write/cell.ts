import { jsonText } from './json-text.js';

/** What a spreadsheet takes for the start of a formula, also in the full-width forms of East Asian locales. */
const FORMULA = /^(?:[\t\r]|\s*[=+\-@＝＋－＠])/;
const SIGNED_NUMBER = /^[+-][.,]?\d[\d.,]*(?:[eE][+-]?\d+)?$/;
/** Any separator asks for quotes, since a spreadsheet splits at the one of its own locale. */
const NEEDS_QUOTES = /[",;|\t\r\n]|^\s|\s$/;

/** A value as text: a date in ISO form, and a list or an object as JSON. */
export function plainText(value: unknown): string {
  if (value === null || value === undefined) return '';
  if (value instanceof Date) return value.toISOString();
  return typeof value === 'object' ? jsonText(value) : String(value);
}

/** A value as one cell of a table. Text that would run as a formula gets a leading apostrophe, and numbers do not. */
export function cellText(value: unknown): string {
  const text = plainText(value);
  const inert = FORMULA.test(text) && !SIGNED_NUMBER.test(text) ? `'${text}` : text;
  return NEEDS_QUOTES.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}
