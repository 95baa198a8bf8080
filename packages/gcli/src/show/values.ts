import { inspect } from 'node:util';
import { sanitize } from '@org/color/text';
import { checkCount } from './options.js';
import { type ShowOptions, surfaceOf } from './surface.js';

/** Options of `json`. */
export interface JsonOptions extends Pick<ShowOptions, 'io'> {
  /** The spaces for each level, up to 10. The default is 2, and 0 gives one line. */
  indent?: number | undefined;
}

/** Options of `dump`. */
export interface DumpOptions extends ShowOptions {
  /** How many levels of nesting are shown. The default is 5. */
  depth?: number | undefined;
}

/** What JSON allows in a string, but a terminal would act on. */
const CONTROL = /[\x7f-\x9f\u202a-\u202e\u2066-\u2069]/g;
const TOKEN = /("[^"\\]*(?:\\.[^"\\]*)*")(:?)|[\w.+-]+/g;
const LONGEST_DUMP_LINE = 80;

/** Makes a replacer for the values that `JSON.stringify` would refuse, or write as `{}`. */
function keepingContent(): (key: string, value: unknown) => unknown {
  // The same stand-in each time, or a cycle would go unnoticed.
  const standIns = new WeakMap<object, object>();
  const once = (value: object, make: () => object): unknown =>
    standIns.get(value) ?? standIns.set(value, make()).get(value);
  return (_, value) => {
    if (typeof value === 'bigint') return String(value);
    if (value instanceof Map) return once(value, () => Object.fromEntries(value));
    if (value instanceof Set) return once(value, () => [...value]);
    if (value instanceof Error) return once(value, () => ({ ...value, name: value.name, message: value.message }));
    return value;
  };
}

/** Indented, coloured JSON. Without colour it parses again. */
export function json(value: unknown, { indent = 2, io }: JsonOptions = {}): string {
  checkCount('indent', indent, 0);
  const { color, level } = surfaceOf({ io });
  const text = (JSON.stringify(value, keepingContent(), indent) ?? 'null').replace(
    CONTROL,
    (control) => `\\u${control.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  if (level === 0) return text;
  return text.replace(TOKEN, (token, string: string | undefined, colon: string) => {
    if (string) return colon ? color.cyan(string) + colon : color.green(string);
    return token === 'null' ? color.dim(token) : color.yellow(token);
  });
}

/** Any value with its types, for debugging: classes, maps, cycles, and arrays and strings of any length. */
export function dump(value: unknown, options: DumpOptions = {}): string {
  const { depth = 5 } = options;
  checkCount('depth', depth, 0);
  const { level, maxWidth } = surfaceOf(options);
  const breakLength = options.maxWidth ?? Math.min(maxWidth, LONGEST_DUMP_LINE);
  const show = (colors: boolean): string =>
    inspect(value, { colors, depth, breakLength, maxArrayLength: null, maxStringLength: null });
  const plain = show(false);
  const safe = sanitize(plain, { keepNewlines: true });
  // Errors and custom inspectors can hold escape codes, which could not be told from the colours.
  return level > 0 && safe === plain ? show(true) : safe;
}
