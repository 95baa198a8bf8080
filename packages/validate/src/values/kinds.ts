/** An object whose keys can be read and written. */
export type Bag = Record<string, unknown>;

/** A form as browsers and the Fetch API hold it. */
export type Form = Iterable<[string, unknown]>;

// Tags hold across realms, and reading the globals FormData or File makes Node load its whole Fetch implementation.
function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

/** Whether the value is a bag of keys: a plain object or a class instance, but no list, date, file or map. */
export function isObject(value: unknown): value is Bag {
  if (typeof value !== 'object' || value === null) return false;
  // Reading `constructor` is several times faster than asking for the prototype.
  return (value.constructor === Object && !Array.isArray(value)) || tagOf(value) === 'Object';
}

export function isForm(value: unknown): value is Form {
  const tag = tagOf(value);
  return (tag === 'URLSearchParams' || tag === 'FormData') && Symbol.iterator in (value as object);
}

/** The ms since 1970 of a valid `Date`. */
export function timeOf(value: unknown): number | undefined {
  if (tagOf(value) !== 'Date') return undefined;
  try {
    const time = Date.prototype.getTime.call(value);
    return Number.isNaN(time) ? undefined : time;
  } catch {
    return undefined;
  }
}

/** Whether the value is text whose first character shows that it is not blank. Some whitespace lies above U+007F. */
export function startsWithInk(value: unknown): boolean {
  return typeof value === 'string' && value.length > 0 && (value.charCodeAt(0) - 33) >>> 0 < 127;
}

export function isBlank(text: string): boolean {
  return !startsWithInk(text) && text.trim() === '';
}

/** What a file input gives when nobody touched it. */
function isNoFile(value: { size?: unknown; name?: unknown; length?: unknown }): boolean {
  const tag = (value as { [Symbol.toStringTag]?: unknown })[Symbol.toStringTag];
  return tag === 'File' ? value.size === 0 && value.name === '' : tag === 'FileList' && value.length === 0;
}

export function isEmpty(value: unknown): boolean {
  if (typeof value === 'string') return isBlank(value);
  return typeof value === 'object' ? value === null || isNoFile(value) : value === undefined;
}

/** Empty or `[]`: what `required` refuses. */
export function isVacant(value: unknown): boolean {
  if (typeof value === 'string') return isBlank(value);
  return Array.isArray(value) ? value.length === 0 : isEmpty(value);
}
