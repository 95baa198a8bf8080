import { call } from './call.js';
import { type FilterDefinition, withoutArguments } from './definition.js';

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#39;' };

function toEntities(value: unknown): string | undefined {
  return typeof value === 'string' ? value.replace(/[&<>"']/g, (char) => ENTITIES[char] as string) : undefined;
}

const escapeHtmlFilter = {
  name: 'escapeHtml',
  summary: 'Escapes `& < > " \'` for HTML text and quoted attributes.',
  expects: 'string',
  output: 'string',
  build: (args) => withoutArguments(args, toEntities),
} as const satisfies FilterDefinition;

/** Escapes `& < > " '` for HTML text and quoted attributes. */
export function escapeHtml(text: string): string {
  return call(escapeHtmlFilter, text);
}

// All that can end a string, a template or the script element, and all that does not survive as source text.
const UNSAFE_IN_SCRIPT = /[\\'"`$<>&{\ud800-\udfff\u2028\u2029]|[^ -~\xa0-\u{10ffff}]/gu;

function unicodeEscape(char: string): string {
  return `\\u${char.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`;
}

function toScriptText(value: unknown): string | undefined {
  return typeof value === 'string' ? value.replace(UNSAFE_IN_SCRIPT, unicodeEscape) : undefined;
}

const escapeJsFilter = {
  name: 'escapeJs',
  summary: 'Escapes text for use inside any quotes in a script element.',
  expects: 'string',
  output: 'string',
  build: (args) => withoutArguments(args, toScriptText),
} as const satisfies FilterDefinition;

/** Escapes text for use inside any quotes in a script element. */
export function escapeJs(text: string): string {
  return call(escapeJsFilter, text);
}

function percentEncode(value: unknown): string | undefined {
  return typeof value === 'string' && !/\p{Cs}/u.test(value) ? encodeURIComponent(value) : undefined;
}

const urlEncodeFilter = {
  name: 'urlEncode',
  summary: 'Percent-encodes text as one part of a URL. Fails on a lone surrogate.',
  expects: 'wellFormed',
  output: 'string',
  build: (args) => withoutArguments(args, percentEncode),
} as const satisfies FilterDefinition;

/** Percent-encodes text as one part of a URL. Fails on a lone surrogate. */
export function urlEncode(text: string): string {
  return call(urlEncodeFilter, text);
}

function percentDecode(value: unknown): string | undefined {
  if (typeof value !== 'string') return undefined;
  try {
    return decodeURIComponent(value);
  } catch {
    return undefined;
  }
}

const urlDecodeFilter = {
  name: 'urlDecode',
  summary: 'Decodes percent-encoded UTF-8. A `+` stays as it is.',
  expects: 'urlEncoded',
  output: 'string',
  build: (args) => withoutArguments(args, percentDecode),
} as const satisfies FilterDefinition;

/** Decodes percent-encoded UTF-8. A `+` stays as it is. */
export function urlDecode(text: string): string {
  return call(urlDecodeFilter, text);
}

export const encodingFilters = [escapeHtmlFilter, escapeJsFilter, urlEncodeFilter, urlDecodeFilter] as const;
