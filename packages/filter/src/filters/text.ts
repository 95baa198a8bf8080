import { DefinitionError, toInt, toUint } from '@org/goutil/internal';
import { call } from './call.js';
import { type FilterDefinition, type Transform, withoutArguments } from './definition.js';

function squishText(value: unknown): string | undefined {
  if (typeof value !== 'string') return undefined;
  // Most text is tidy already, and a test costs a fraction of a replacement. The length keeps the regex's stack small.
  return value.length < 10_000 && /^\S+(?: \S+)*$/.test(value) ? value : value.trim().replace(/\s+/g, ' ');
}

const squishFilter = {
  name: 'squish',
  summary: 'Trims, and turns each run of whitespace into one space.',
  expects: 'string',
  output: 'string',
  build: (args) => withoutArguments(args, squishText),
} as const satisfies FilterDefinition;

/** Trims, and turns each run of whitespace into one space. */
export function squish(text: string): string {
  return call(squishFilter, text);
}

// Ordering a run of combining marks takes quadratic time, and no script needs more than 30 in a row.
function hasEndlessMarks(text: string): boolean {
  // biome-ignore lint/complexity/useRegexLiterals: as a literal, it would be parsed at import, which takes a millisecond
  return text.length >= 256 && new RegExp('(?<!\\p{M})\\p{M}{256}', 'u').test(text);
}

function composeText(value: unknown): string | undefined {
  if (typeof value !== 'string') return undefined;
  // Nothing below U+0300, where the combining marks start, changes under NFC.
  if (!/[\u0300-\uffff]/.test(value)) return value;
  return hasEndlessMarks(value) ? undefined : value.normalize();
}

const normalizeFilter = {
  name: 'normalize',
  summary: 'Composes text to Unicode NFC. Fails on over 255 combining marks in a row.',
  expects: 'wellFormed',
  output: 'string',
  build: (args) => withoutArguments(args, composeText),
} as const satisfies FilterDefinition;

/** Composes text to Unicode NFC. Fails on over 255 combining marks in a row. */
export function normalize(text: string): string {
  return call(normalizeFilter, text);
}

function removeControls(value: unknown): string | undefined {
  return typeof value === 'string' ? value.replace(/[^\P{Cc}\t\n\r]/gu, '') : undefined;
}

const stripControlFilter = {
  name: 'stripControl',
  summary: 'Removes control characters, except tabs and line breaks.',
  expects: 'string',
  output: 'string',
  build: (args) => withoutArguments(args, removeControls),
} as const satisfies FilterDefinition;

/** Removes control characters, except tabs and line breaks. */
export function stripControl(text: string): string {
  return call(stripControlFilter, text);
}

function buildSubstr(args: readonly string[]): Transform {
  const start = toInt(args[0]);
  const length = args.length > 1 ? toUint(args[1]) : Number.POSITIVE_INFINITY;
  if (start === undefined || length === undefined || args.length > 2) {
    throw new DefinitionError('It takes an integer start and, optionally, a length from 0 up.');
  }
  return (value) => {
    if (typeof value !== 'string') return undefined;
    if (!/[\ud800-\udbff]/.test(value)) return value.slice(start).slice(0, length);
    return [...value].slice(start).slice(0, length).join('');
  };
}

const substrFilter = {
  name: 'substr',
  usage: 'start[,length]',
  summary: 'Takes `length` code points from `start`. A negative start counts from the end.',
  expects: 'string',
  output: 'string',
  build: buildSubstr,
} as const satisfies FilterDefinition;

/** Takes `length` code points from `start`. A negative start counts from the end. */
export function substr(text: string, start: number, length?: number): string {
  return call(substrFilter, text, String(start), length?.toString());
}

function lowerDomain(value: unknown): string | undefined {
  if (typeof value !== 'string') return undefined;
  const address = value.trim();
  const at = address.lastIndexOf('@');
  return at < 0 ? address : address.slice(0, at) + address.slice(at).toLowerCase();
}

const normalizeEmailFilter = {
  name: 'normalizeEmail',
  aliases: ['email'],
  summary: 'Trims an address, and puts what follows its last `@` in lower case.',
  expects: 'email',
  output: 'string',
  build: (args) => withoutArguments(args, lowerDomain),
} as const satisfies FilterDefinition;

/** Trims an address, and puts what follows its last `@` in lower case. */
export function normalizeEmail(text: string): string {
  return call(normalizeEmailFilter, text);
}

export const textFilters = [
  squishFilter,
  normalizeFilter,
  stripControlFilter,
  substrFilter,
  normalizeEmailFilter,
] as const;
