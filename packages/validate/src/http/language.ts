import { BoundedCache } from '@org/goutil/internal';
import type { Locale } from '../messages/locale.js';

/** A locale without messages leaves the built-in ones. */
const ENGLISH = { code: 'en', messages: {} } as Locale;
const MOST_RANGES = 32;
const RANGE = /^([a-z]{2,3}(?:-[a-z\d]{1,8}){0,4})(?:\s*;\s*q=([\d.]+))?$/i;

const scripts = new BoundedCache<string>(100);

/** A tag's language and script, which is what a reader needs: `zh-HK` and `zh-TW` are both `zh-Hant`. */
function writingOf(tag: string): string {
  try {
    const { language, script } = new Intl.Locale(tag).maximize();
    return `${language}-${script}`;
  } catch {
    return tag;
  }
}

/** The tags of an `Accept-Language` header, the best first. */
function wantedTags(header: string): string[] {
  return header
    .split(',', MOST_RANGES)
    .map((range) => RANGE.exec(range.trim()) ?? [])
    .map(([, tag = '', weight = '1']) => ({ tag: tag.toLowerCase(), weight: Number(weight) }))
    .filter(({ tag, weight }) => tag !== '' && weight > 0)
    .sort((a, b) => b.weight - a.weight)
    .map(({ tag }) => tag);
}

/** The locale that suits an `Accept-Language` header best, if any does. English is always on offer. */
export function chooseLocale(header: string | undefined, locales: readonly Locale[]): Locale | undefined {
  const offered = [...locales, ENGLISH];
  for (const tag of wantedTags(header ?? '')) {
    const writing = scripts.get(tag, writingOf);
    const language = tag.split('-')[0];
    const found =
      locales.find(({ code }) => code.toLowerCase() === tag) ??
      offered.find(({ code }) => scripts.get(code, writingOf) === writing) ??
      offered.find(({ code }) => code.split('-')[0] === language);
    if (found) return found;
  }
  return undefined;
}
