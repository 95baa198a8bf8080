import { dateFormat, parseDate, timeOf } from '@org/goutil/internal';
import { refuse, textArguments } from './call.js';
import type { FilterDefinition } from './definition.js';

function readDate(value: unknown, parse: (text: string) => number | undefined): Date | undefined {
  const time = typeof value === 'string' ? parse(value.trim()) : timeOf(value);
  return time === undefined ? undefined : new Date(time);
}

function readIsoDate(value: unknown): Date | undefined {
  return readDate(value, parseDate);
}

function buildReadDate([format]: readonly string[]): typeof readIsoDate {
  if (format === undefined) return readIsoDate;
  const { parse } = dateFormat(format);
  return (value) => readDate(value, parse);
}

const strToTimeFilter = {
  name: 'strToTime',
  aliases: ['str2time', 'toDate'],
  syntax: 'text',
  usage: '[format]',
  summary: 'Reads an ISO date, or one in the given format, as a `Date`.',
  expects: 'date',
  output: 'date',
  build: buildReadDate,
} as const satisfies FilterDefinition;

/** Reads an ISO date, or one in a format such as `dd.mm.yyyy`. Text without an offset is UTC. */
export function strToTime(value: string | Date, format?: string): Date {
  // Not through `call`, whose table of words would take this function past its 1.5 kB.
  return buildReadDate(textArguments(format))(value) ?? refuse('strToTime', 'a date');
}

export const dateFilters = [strToTimeFilter] as const;
