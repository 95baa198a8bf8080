import { call } from './call.js';
import type { FilterDefinition, Transform } from './definition.js';

/** A scan, because a regex that is anchored only at the end takes quadratic time. */
function trimCharacters(chars: string, side: 'start' | 'end' | 'both'): Transform {
  const unwanted = new Set(chars);
  return (value) => {
    if (typeof value !== 'string') return undefined;
    let start = 0;
    let end = value.length;
    while (side !== 'end' && start < end) {
      const width = (value.codePointAt(start) as number) > 0xffff ? 2 : 1;
      if (!unwanted.has(value.slice(start, start + width))) break;
      start += width;
    }
    while (side !== 'start' && start < end) {
      const width = (value.codePointAt(end - 2) ?? 0) > 0xffff ? 2 : 1;
      if (!unwanted.has(value.slice(end - width, end))) break;
      end -= width;
    }
    return value.slice(start, end);
  };
}

export function trimBoth(value: unknown): string | undefined {
  return typeof value === 'string' ? value.trim() : undefined;
}

const trimFilter = {
  name: 'trim',
  aliases: ['trimSpace'],
  syntax: 'text',
  usage: '[chars]',
  summary: 'Removes whitespace, or the given characters, from both ends.',
  expects: 'string',
  output: 'string',
  build: ([chars]) => (chars === undefined ? trimBoth : trimCharacters(chars, 'both')),
} as const satisfies FilterDefinition;

/** Removes whitespace, or the given characters, from both ends. */
export function trim(text: string, chars?: string): string {
  return call(trimFilter, text, chars);
}

function trimStart(value: unknown): string | undefined {
  return typeof value === 'string' ? value.trimStart() : undefined;
}

const ltrimFilter = {
  name: 'ltrim',
  aliases: ['trimLeft'],
  syntax: 'text',
  usage: '[chars]',
  summary: 'Removes whitespace, or the given characters, from the start.',
  expects: 'string',
  output: 'string',
  build: ([chars]) => (chars === undefined ? trimStart : trimCharacters(chars, 'start')),
} as const satisfies FilterDefinition;

/** Removes whitespace, or the given characters, from the start. */
export function ltrim(text: string, chars?: string): string {
  return call(ltrimFilter, text, chars);
}

function trimEnd(value: unknown): string | undefined {
  return typeof value === 'string' ? value.trimEnd() : undefined;
}

const rtrimFilter = {
  name: 'rtrim',
  aliases: ['trimRight'],
  syntax: 'text',
  usage: '[chars]',
  summary: 'Removes whitespace, or the given characters, from the end.',
  expects: 'string',
  output: 'string',
  build: ([chars]) => (chars === undefined ? trimEnd : trimCharacters(chars, 'end')),
} as const satisfies FilterDefinition;

/** Removes whitespace, or the given characters, from the end. */
export function rtrim(text: string, chars?: string): string {
  return call(rtrimFilter, text, chars);
}

export const trimFilters = [trimFilter, ltrimFilter, rtrimFilter] as const;
