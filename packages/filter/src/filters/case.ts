import { camelCase, kebabCase, lowerFirst, snakeCase, upperFirst, upperWords } from '@org/goutil/internal';
import { call } from './call.js';
import { type FilterDefinition, withoutArguments } from './definition.js';

function toLower(value: unknown): string | undefined {
  return typeof value === 'string' ? value.toLowerCase() : undefined;
}

const lowerFilter = {
  name: 'lower',
  aliases: ['lowercase'],
  summary: 'Puts text in lower case.',
  expects: 'string',
  output: 'string',
  build: (args) => withoutArguments(args, toLower),
} as const satisfies FilterDefinition;

/** Puts text in lower case. */
export function lower(text: string): string {
  return call(lowerFilter, text);
}

function toUpper(value: unknown): string | undefined {
  return typeof value === 'string' ? value.toUpperCase() : undefined;
}

const upperFilter = {
  name: 'upper',
  aliases: ['uppercase'],
  summary: 'Puts text in upper case.',
  expects: 'string',
  output: 'string',
  build: (args) => withoutArguments(args, toUpper),
} as const satisfies FilterDefinition;

/** Puts text in upper case. */
export function upper(text: string): string {
  return call(upperFilter, text);
}

function toLowerFirst(value: unknown): string | undefined {
  return typeof value === 'string' ? lowerFirst(value) : undefined;
}

const lcFirstFilter = {
  name: 'lcFirst',
  aliases: ['lowerFirst'],
  summary: 'Puts the first character in lower case.',
  expects: 'string',
  output: 'string',
  build: (args) => withoutArguments(args, toLowerFirst),
} as const satisfies FilterDefinition;

/** Puts the first character in lower case. */
export function lcFirst(text: string): string {
  return call(lcFirstFilter, text);
}

function toUpperFirst(value: unknown): string | undefined {
  return typeof value === 'string' ? upperFirst(value) : undefined;
}

const ucFirstFilter = {
  name: 'ucFirst',
  aliases: ['upperFirst'],
  summary: 'Puts the first character in upper case.',
  expects: 'string',
  output: 'string',
  build: (args) => withoutArguments(args, toUpperFirst),
} as const satisfies FilterDefinition;

/** Puts the first character in upper case. */
export function ucFirst(text: string): string {
  return call(ucFirstFilter, text);
}

function toUpperWords(value: unknown): string | undefined {
  return typeof value === 'string' ? upperWords(value) : undefined;
}

const ucWordFilter = {
  name: 'ucWord',
  aliases: ['upperWord'],
  summary: 'Puts the first character of each word in upper case.',
  expects: 'string',
  output: 'string',
  build: (args) => withoutArguments(args, toUpperWords),
} as const satisfies FilterDefinition;

/** Puts the first character of each word in upper case. */
export function ucWord(text: string): string {
  return call(ucWordFilter, text);
}

function toCamel(value: unknown): string | undefined {
  return typeof value === 'string' ? camelCase(value) : undefined;
}

const camelFilter = {
  name: 'camel',
  aliases: ['camelCase'],
  summary: 'Joins the words as `userFirstName`.',
  expects: 'string',
  output: 'string',
  build: (args) => withoutArguments(args, toCamel),
} as const satisfies FilterDefinition;

/** Joins the words as `userFirstName`. */
export function camel(text: string): string {
  return call(camelFilter, text);
}

function toSnake(value: unknown): string | undefined {
  return typeof value === 'string' ? snakeCase(value) : undefined;
}

const snakeFilter = {
  name: 'snake',
  aliases: ['snakeCase'],
  summary: 'Joins the words as `user_first_name`.',
  expects: 'string',
  output: 'string',
  build: (args) => withoutArguments(args, toSnake),
} as const satisfies FilterDefinition;

/** Joins the words as `user_first_name`. */
export function snake(text: string): string {
  return call(snakeFilter, text);
}

function toKebab(value: unknown): string | undefined {
  return typeof value === 'string' ? kebabCase(value) : undefined;
}

const kebabFilter = {
  name: 'kebab',
  summary: 'Joins the words as `user-first-name`.',
  expects: 'string',
  output: 'string',
  build: (args) => withoutArguments(args, toKebab),
} as const satisfies FilterDefinition;

/** Joins the words as `user-first-name`. */
export function kebab(text: string): string {
  return call(kebabFilter, text);
}

export const caseFilters = [
  lowerFilter,
  upperFilter,
  lcFirstFilter,
  ucFirstFilter,
  ucWordFilter,
  camelFilter,
  snakeFilter,
  kebabFilter,
] as const;
