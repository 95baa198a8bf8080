import { dayExists, parseDate } from '@org/goutil/internal';

const DAY_OF_1970 = 865_566;

/** Counted here, because `Date.UTC` is slow. */
function midnight(year: number, month: number, day: number): number | undefined {
  if (!dayExists(year, month, day)) return undefined;
  // Years that start in March have their leap day last. The calendar repeats every 400, which keeps them above 0.
  const years = year + (month > 2 ? 400 : 399);
  const leapDays = (years >> 2) - ((years / 100) | 0) + ((years / 400) | 0);
  const sinceMarch = ((153 * ((month + 9) % 12) + 2) / 5) | 0;
  return (years * 365 + leapDays + sinceMarch + day - DAY_OF_1970) * 86_400_000;
}

/** The number that two digits spell, or else one so low that a year made with it is negative. */
function twoDigits(text: string, at: number): number {
  const tens = text.charCodeAt(at) - 48;
  const ones = text.charCodeAt(at + 1) - 48;
  return tens >= 0 && tens <= 9 && ones >= 0 && ones <= 9 ? tens * 10 + ones : -10_000;
}

/** The day with which the text starts, read without a regex. */
export function parseDay(text: string): number | undefined {
  const separator = text[4];
  const year = twoDigits(text, 0) * 100 + twoDigits(text, 2);
  if (year < 0 || text[7] !== separator || (separator !== '-' && separator !== '/')) return undefined;
  return midnight(year, twoDigits(text, 5), twoDigits(text, 8));
}

/** What `parseDate` gives, but quickly for a date without a time. */
export function parseMoment(text: string): number | undefined {
  return text.length === 10 ? parseDay(text) : parseDate(text);
}
