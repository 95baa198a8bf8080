import { suggest, toStr } from '@org/goutil/internal/terminal';
import type { Field } from '../definition/field.js';
import type { Source } from '../definition/infer.js';
import type { ParseFunction } from '../definition/types.js';
import { invalidValue, reasonOf } from './invalid-value.js';
import { VALUE_TYPES } from './value-types.js';

function checkChoice(field: Field, raw: unknown, source: Source, value: unknown): void {
  const { choices, secret } = field.definition;
  if (!choices) return;
  const read = typeof field.type === 'function' ? toStr : VALUE_TYPES[field.type].read;
  if (choices.some((choice) => read(choice) === value)) return;
  if (secret) throw invalidValue(field, raw, source, 'It is not one of the choices.');
  const texts = choices.map(String);
  const suggestions = suggest(toStr(raw) ?? '', texts, 1);
  throw invalidValue(field, raw, source, `Expected one of: ${texts.join(', ')}.`, { suggestions });
}

function callParser(field: Field, parse: ParseFunction, raw: unknown, source: Source): unknown {
  if (source === 'default' && typeof raw !== 'string') return raw;
  const text = toStr(raw);
  if (text === undefined) throw invalidValue(field, raw, source, 'Expected text.');
  checkChoice(field, raw, source, text);
  let value: unknown;
  try {
    value = parse(text);
  } catch (cause) {
    throw invalidValue(field, raw, source, reasonOf(cause), { cause });
  }
  const unread = value === undefined || Number.isNaN(value instanceof Date ? value.getTime() : value);
  if (unread) throw invalidValue(field, raw, source, 'It could not be read.');
  return value;
}

function convertItem(field: Field, raw: unknown, source: Source): unknown {
  if (typeof field.type === 'function') return callParser(field, field.type, raw, source);
  const { read, expected } = VALUE_TYPES[field.type];
  const value = read(raw) ?? (field.typedBySchema && field.type === 'string' ? raw : undefined);
  if (value === undefined) throw invalidValue(field, raw, source, `Expected ${expected}.`);
  checkChoice(field, raw, source, value);
  return value;
}

function convertMap(field: Field, raw: unknown, source: Source): Record<string, string> {
  const isRecord = typeof raw === 'object' && raw !== null && !Array.isArray(raw);
  const entries = isRecord
    ? Object.entries(raw).map(([key, value]) => {
        if (toStr(value) === undefined) throw invalidValue(field, value, source, `Expected text under "${key}".`);
        return [key, toStr(value)];
      })
    : [raw].flat().map((item) => convertItem(field, item, source) as string[]);
  // fromEntries defines own properties, so the key __proto__ is data like any other.
  return Object.fromEntries(entries);
}

/** A new value of the field's type from text, or from a default or a config value. Throws a `UsageError`. */
export function convert(field: Field, raw: unknown, source: Source): unknown {
  if (!field.repeats) return convertItem(field, raw, source);
  if (field.type === 'map') return convertMap(field, raw, source);
  return (Array.isArray(raw) ? raw : [raw]).map((item) => convertItem(field, item, source));
}

/** Reads one line of text, in which commas separate the items of a list or a map. */
export function splitLine(field: Field, text: string): string | string[] {
  return field.repeats ? text.split(',').flatMap((item) => item.trim() || []) : text;
}
