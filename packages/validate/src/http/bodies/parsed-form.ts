import { isForm } from '../../values/kinds.js';
import { checkForm, checkKeyDepth, type Form } from '../form.js';
import type { Limits } from '../options.js';

/** What a framework's parser made of a form, flat or nested, as a form again. So one reading of keys serves all. */
export function formOfParsed(parsed: object, limits: Limits): Form {
  const entries: [string, string | Blob][] = [];

  function add(key: string, value: unknown): void {
    checkKeyDepth(key, limits);
    if (value instanceof Blob) entries.push([key, value]);
    else if (value instanceof Uint8Array) entries.push([key, new Blob([value])]);
    else if (typeof value !== 'object' || value === null) entries.push([key, String(value ?? '')]);
    else if (Array.isArray(value) && value.every(isLeaf)) for (const item of value) add(key, item);
    else for (const [name, child] of Object.entries(value)) add(`${key}[${name}]`, child);
  }

  for (const [key, value] of isForm(parsed) ? parsed : Object.entries(parsed)) add(key, value);
  const form = entries.every(([, value]) => typeof value === 'string') ? new URLSearchParams() : new FormData();
  for (const [key, value] of entries) form.append(key, value as string);
  return checkForm(form, limits);
}

function isLeaf(value: unknown): boolean {
  return typeof value !== 'object' || value instanceof Blob || value instanceof Uint8Array;
}
