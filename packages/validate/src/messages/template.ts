import { toStr } from '@org/goutil/internal';
import { timeOf } from '../values/kinds.js';
import type { Locale } from './locale.js';

/** What a message can tell only once a value has failed. */
export type Slot = { name: 'field' | 'other' | 'others' | 'value' };

const PLACEHOLDER = /\{(field|others?|values?|args)\}|\{(\d+)(?::([^{}]*))?\}|%[sdv]/g;

/** Any value as text. It never throws. */
export function show(value: unknown): string {
  if (typeof value !== 'object' || value === null) return typeof value === 'function' ? 'function' : String(value);
  const time = timeOf(value);
  if (time !== undefined) return new Date(time).toISOString();
  try {
    return JSON.stringify(value, (_, each) => (typeof each === 'bigint' ? toStr(each) : each)) ?? 'object';
  } catch {
    return 'object';
  }
}

/** `a, b, c`. */
export function listed(words: readonly string[], locale: Locale | undefined): string {
  return words.join(locale?.comma ?? ', ');
}

/** `a, b or c`. */
export function alternatives(words: readonly string[], locale: Locale | undefined): string {
  return words.length < 2
    ? words.join('')
    : `${listed(words.slice(0, -1), locale)}${locale?.or ?? ' or '}${words.at(-1)}`;
}

function pluralForm(forms: string[], count: number, locale: Locale | undefined): string {
  return forms[locale?.plural?.(count) ?? (count === 1 ? 0 : 1)] ?? (forms.at(-1) as string);
}

/** Fills in the arguments, in one pass so that nothing filled in is expanded again, and leaves slots for the rest. */
export function fillArguments(
  template: string,
  args: readonly unknown[],
  locale: Locale | undefined,
): (string | Slot)[] {
  const parts: (string | Slot)[] = [];
  let end = 0;
  let nextInOrder = 0;
  for (const match of template.matchAll(PLACEHOLDER)) {
    const [whole, name, position, forms] = match;
    parts.push(template.slice(end, match.index));
    end = match.index + whole.length;
    if (name === 'args') parts.push(listed(args.map(show), locale));
    else if (name === 'values') parts.push(alternatives(args.slice(1).map(show), locale));
    else if (name) parts.push({ name } as Slot);
    else {
      const index = position === undefined ? nextInOrder++ : Number(position);
      if (index >= args.length) parts.push(whole);
      else
        parts.push(forms === undefined ? show(args[index]) : pluralForm(forms.split('|'), Number(args[index]), locale));
    }
  }
  return [...parts, template.slice(end)];
}
