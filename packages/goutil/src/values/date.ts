import { DefinitionError } from '../host/errors.js';

/** Reads and writes dates in one spelling. Text without an offset is UTC. */
export interface DateFormat {
  /** The time in ms since 1970, or `undefined` if the text is not a moment that exists. */
  parse(text: string): number | undefined;
  write(date: Date): string;
  /** Whether the spelling can hold a time of day. */
  hasTime: boolean;
}

const ISO =
  /^(\d{4})([-/])(\d\d)\2(\d\d)(?:[Tt ](\d\d):(\d\d)(?::(\d\d)(\.\d{1,9})?)?(?:[Zz]| ?([+-])(\d\d)(?::?(\d\d))?)?)?$/;
const MS_IN_400_YEARS = 12_622_780_800_000;

/** Whether the Gregorian calendar has that day. */
export function dayExists(year: number, month: number, day: number): boolean {
  if (!(month >= 1 && month <= 12 && day >= 1)) return false;
  if (month !== 2) return day <= 30 + ((month + (month >> 3)) & 1);
  return day <= (year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 29 : 28);
}

function utc([year = 0, month = 0, day = 0, hour = 0, minute = 0, second = 0]: number[]): number | undefined {
  if (!dayExists(year, month, day) || hour > 23 || minute > 59 || second > 59) return undefined;
  // Date.UTC takes the years below 100 for 19xx, and the calendar repeats every 400 years.
  return Date.UTC(year + 400, month - 1, day, hour, minute, second) - MS_IN_400_YEARS;
}

/** Reads `yyyy-mm-dd` or `yyyy/mm/dd`, with an optional time and offset, as ms since 1970. */
export function parseDate(text: string): number | undefined {
  const match = ISO.exec(text);
  if (!match) return undefined;
  const at = (group: number): number => Number(match[group] ?? 0);
  const local = utc([1, 3, 4, 5, 6, 7].map(at));
  if (local === undefined || at(10) > 23 || at(11) > 59) return undefined;
  const milliseconds = Number((match[8] ?? '').slice(1, 4).padEnd(3, '0'));
  return local + milliseconds - (match[9] === '-' ? -1 : 1) * (at(10) * 60 + at(11)) * 60_000;
}

/** For each token, its place in [year, month, day, hour, minute, second]. */
const SLOTS: Record<string, number> = { yyyy: 0, mm: 1, m: 1, dd: 2, d: 2, HH: 3, MM: 4, ss: 5 };

/** Compiles a format made of `yyyy mm dd HH MM ss`, with `m` and `d` for one or two digits. No format means ISO. */
export function dateFormat(format?: string): DateFormat {
  if (format === undefined) return { parse: parseDate, write: (date) => date.toISOString(), hasTime: true };
  // Literal text stands at the even places, tokens at the odd ones.
  const pieces = format.split(/(yyyy|mm?|dd?|HH|MM|ss)/);
  const slots = pieces.filter((_, at) => at % 2).map((token) => SLOTS[token] as number);
  const stray = pieces.some((piece, at) => at % 2 === 0 && /[yYMDHhsS]/.test(piece));
  if (stray || slots.length === 0 || new Set(slots).size < slots.length) {
    throw new DefinitionError(
      `"${format}" is not a date format. Use each of yyyy, mm or m (month), dd or d, HH, MM (minutes) and ss at most once.`,
    );
  }
  const source = pieces.map((piece, at) =>
    at % 2 ? `(\\d{${piece.length === 1 ? '1,2' : piece.length}})` : piece.replace(/[^\w\s]/g, '\\$&'),
  );
  const pattern = new RegExp(`^${source.join('')}$`);
  return {
    hasTime: slots.some((slot) => slot > 2),
    parse(text) {
      const match = pattern.exec(text);
      if (!match) return undefined;
      // A leap year, so that a format without a year takes 29 February.
      const parts = [1972, 1, 1, 0, 0, 0];
      for (const [at, slot] of slots.entries()) parts[slot] = Number(match[at + 1]);
      return utc(parts);
    },
    write(date) {
      const parts = [
        date.getUTCFullYear(),
        date.getUTCMonth() + 1,
        date.getUTCDate(),
        date.getUTCHours(),
        date.getUTCMinutes(),
        date.getUTCSeconds(),
      ];
      return pieces
        .map((piece, at) => (at % 2 ? String(parts[SLOTS[piece] as number]).padStart(piece.length, '0') : piece))
        .join('');
    },
  };
}

/** The time of a valid `Date` of any realm, in ms since 1970, else `undefined`. */
export function timeOf(value: unknown): number | undefined {
  if (typeof value !== 'object') return undefined;
  try {
    const time = Date.prototype.getTime.call(value);
    return Number.isNaN(time) ? undefined : time;
  } catch {
    return undefined;
  }
}
