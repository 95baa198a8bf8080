import type { Limits } from './options.js';
import { quoted, RequestError } from './request-error.js';

/** A query or a form, with its keys as they were sent. */
export type Form = URLSearchParams | FormData;

export function checkFieldCount(count: number, { fields }: Limits): void {
  if (count > fields) throw new RequestError(413, `The request has more than ${fields} fields.`);
}

export function checkFileCount(count: number, { files }: Limits): void {
  if (count > files) throw new RequestError(413, `The request has more than ${files} files.`);
}

/** `a[b].c` has three levels. */
export function checkKeyDepth(key: string, { formDepth }: Limits): void {
  let depth = 1;
  let inBrackets = false;
  for (let at = 0; at < key.length; at++) {
    const char = key[at];
    if (inBrackets) inBrackets = char !== ']';
    else if (char === '[' || char === '.') {
      inBrackets = char === '[';
      if (++depth > formDepth) {
        throw new RequestError(400, `The field ${quoted(key)} is nested more than ${formDepth} levels deep.`);
      }
    }
  }
}

/** The same form, if it keeps to the limits. */
export function checkForm<Kind extends Form>(form: Kind, limits: Limits): Kind {
  let files = 0;
  let fields = 0;
  for (const [key, value] of form) {
    checkKeyDepth(key, limits);
    if (typeof value !== 'string' && value.name !== '') checkFileCount(++files, limits);
    else checkFieldCount(++fields, limits);
  }
  return form;
}
