import { DefinitionError, toInt } from '@org/goutil/internal';
import { call } from './call.js';
import { type FilterDefinition, type Transform, withoutArguments } from './definition.js';
import { trimBoth } from './trim.js';

function mapItems(value: unknown, transform: Transform): unknown[] | undefined {
  if (!Array.isArray(value)) return undefined;
  const items: unknown[] = [];
  for (let index = 0; index < value.length; index++) {
    const item = transform(value[index]);
    if (item === undefined) return undefined;
    items.push(item);
  }
  return items;
}

function wrap(value: unknown): unknown[] {
  if (Array.isArray(value)) return value;
  return value === undefined || value === null ? [] : [value];
}

const toArrayFilter = {
  name: 'toArray',
  makesList: true,
  summary: 'Makes a list of a single value, and an empty one of `null`. A list passes as it is.',
  expects: 'array',
  output: 'array',
  build: (args) => withoutArguments(args, wrap),
} as const satisfies FilterDefinition;

/** Makes a list of a single value, and an empty one of `null` or `undefined`. A list passes as it is. */
export function toArray<Item>(value: Item | readonly Item[] | null | undefined): Item[] {
  return call(toArrayFilter, value) as Item[];
}

function split(value: unknown, separator: string): unknown[] | undefined {
  if (typeof value !== 'string') return Array.isArray(value) ? value : undefined;
  const items: string[] = [];
  // On short text, String.split takes twice as long as this loop.
  for (let start = 0; start < value.length; ) {
    const found = value.indexOf(separator, start);
    const end = found === -1 ? value.length : found;
    const item = value.slice(start, end).trim();
    if (item !== '') items.push(item);
    start = end + separator.length;
  }
  return items;
}

function splitAtCommas(value: unknown): unknown[] | undefined {
  return split(value, ',');
}

function buildSplit([separator]: readonly string[]): Transform {
  if (separator === '') throw new DefinitionError('The separator must not be empty.');
  return separator === undefined ? splitAtCommas : (value) => split(value, separator);
}

const strToArrayFilter = {
  name: 'strToArray',
  aliases: ['str2arr', 'str2array'],
  syntax: 'text',
  usage: '[sep]',
  makesList: true,
  summary: 'Splits at commas or `sep`, trims the items and drops blank ones. A list passes as it is.',
  expects: 'string',
  output: 'array',
  build: buildSplit,
} as const satisfies FilterDefinition;

/** Splits at commas or `separator`, trims the items and drops blank ones. A list passes as it is. */
export function strToArray<Item = string>(value: string | readonly Item[], separator?: string): (string | Item)[] {
  return call(strToArrayFilter, value, separator) as (string | Item)[];
}

function splitInts(value: unknown): unknown[] | undefined {
  return mapItems(splitAtCommas(value), toInt);
}

function buildSplitInts(args: readonly string[]): Transform {
  const splitText = buildSplit(args);
  return args.length === 0 ? splitInts : (value) => mapItems(splitText(value), toInt);
}

const strToIntsFilter = {
  name: 'strToInts',
  aliases: ['str2ints'],
  syntax: 'text',
  usage: '[sep]',
  makesList: true,
  summary: 'Splits as `strToArray` does, and converts each item to an integer.',
  expects: 'ints',
  output: 'ints',
  build: buildSplitInts,
} as const satisfies FilterDefinition;

/** Splits as `strToArray` does, and converts each item to an integer. */
export function strToInts(value: string | readonly unknown[], separator?: string): number[] {
  return call(strToIntsFilter, value, separator);
}

function trimItems(value: unknown): unknown[] | undefined {
  return mapItems(value, trimBoth);
}

const trimStringsFilter = {
  name: 'trimStrings',
  summary: 'Trims each item of a list of text.',
  expects: 'strings',
  output: 'strings',
  build: (args) => withoutArguments(args, trimItems),
} as const satisfies FilterDefinition;

/** Trims each item of a list of text. */
export function trimStrings(list: readonly string[]): string[] {
  return call(trimStringsFilter, list);
}

function convertItems(value: unknown): unknown[] | undefined {
  return mapItems(value, toInt);
}

const stringsToIntsFilter = {
  name: 'stringsToInts',
  summary: 'Converts each item of a list to an integer.',
  expects: 'ints',
  output: 'ints',
  build: (args) => withoutArguments(args, convertItems),
} as const satisfies FilterDefinition;

/** Converts each item of a list to an integer. */
export function stringsToInts(list: readonly unknown[]): number[] {
  return call(stringsToIntsFilter, list);
}

function dropRepeats(value: unknown): unknown[] | undefined {
  return Array.isArray(value) ? [...new Set(value)] : undefined;
}

const uniqueFilter = {
  name: 'unique',
  summary: 'Keeps the first of equal items. Objects are equal only to themselves.',
  expects: 'array',
  output: 'same',
  build: (args) => withoutArguments(args, dropRepeats),
} as const satisfies FilterDefinition;

/** Keeps the first of equal items. Objects are equal only to themselves. */
export function unique<Item>(list: readonly Item[]): Item[] {
  return call(uniqueFilter, list) as Item[];
}

export const arrayFilters = [
  toArrayFilter,
  strToArrayFilter,
  strToIntsFilter,
  trimStringsFilter,
  stringsToIntsFilter,
  uniqueFilter,
] as const;
