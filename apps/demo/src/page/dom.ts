import type { LocaleName } from '../rules/locales.js';
import { WORDS, type Word } from './words.js';

/** Makes an element. Text among its children becomes text nodes, so nothing here is ever parsed as HTML. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  made.append(...children);
  return made;
}

/** An element of index.html. */
export function byId<Kind extends HTMLElement>(id: string): Kind {
  return document.getElementById(id) as Kind;
}

/** The language that the page is in. */
export function pageLocale(): LocaleName {
  return document.documentElement.lang as LocaleName;
}

/** Makes an element that holds one of the page's words, and follows the language. */
export function worded<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  word: Word,
  attributes: Record<string, string> = {},
): HTMLElementTagNameMap[Tag] {
  return element(tag, { ...attributes, 'data-word': word }, WORDS[pageLocale()][word]);
}

/** Puts the page's words into a language. */
export function setPageLocale(locale: LocaleName): void {
  document.documentElement.lang = locale;
  for (const holder of document.querySelectorAll<HTMLElement>('[data-word]')) {
    holder.textContent = WORDS[locale][holder.dataset.word as Word];
  }
}
