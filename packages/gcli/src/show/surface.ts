import { inspect } from 'node:util';
import { type Colorizer, createColor, strip } from '@org/color';
import { supportsUnicode } from '@org/color/internal';
import { sanitize, width, wrap } from '@org/color/text';
import { type Io, resolveIo } from '@org/goutil/internal/terminal';
import { checkCount } from './options.js';

/** Where the text is meant to go. */
export interface ShowOptions {
  /** The most columns that a line may take. By default the width of stdout, or no limit if that is no terminal. */
  maxWidth?: number | undefined;
  /** The host, whose stdout decides on colours, width and Unicode. What is missing comes from the process. */
  io?: Partial<Io> | undefined;
}

/** What the stream that the text is meant for can show. */
export interface Surface extends Pick<Colorizer, 'color' | 'themes' | 'level'> {
  maxWidth: number;
  unicode: boolean;
  /** Any value as text in which only styles, links and line breaks act. */
  text(value: unknown): string;
}

function describe(value: unknown): string {
  if (value === null || value === undefined) return '';
  if (value instanceof Date && !Number.isNaN(value.getTime())) return value.toISOString();
  if (value instanceof Error || value instanceof URL) return String(value);
  if (typeof value !== 'object' && typeof value !== 'function') return String(value);
  const unlimited = { maxArrayLength: null, maxStringLength: null, breakLength: Number.POSITIVE_INFINITY };
  return inspect(value, { ...unlimited, depth: 5, compact: true });
}

export function surfaceOf({ io: given, maxWidth }: ShowOptions): Surface {
  checkCount('maxWidth', maxWidth, 1);
  const io = resolveIo(given);
  const { color, themes, level } = createColor({ io });
  const { isTTY, columns } = io.stdout;
  return {
    color,
    themes,
    level,
    maxWidth: maxWidth ?? ((isTTY && columns) || Number.POSITIVE_INFINITY),
    // Files and pipes get the same text whatever the locale.
    unicode: !isTTY || supportsUnicode(io.env),
    text(value) {
      const safe = sanitize(describe(value), { keepStyles: true, keepNewlines: true });
      return level === 0 ? strip(safe) : safe;
    },
  };
}

/** The lines of a text within a width. Each opens and closes its own styles and link. */
export function linesWithin(text: string, columns: number): string[] {
  return !text.includes('\n') && width(text) <= columns ? [text] : wrap(text, columns).split('\n');
}

/** Text beside a prefix: `first` starts its first line, and `others`, of the same width, the rest. */
export function hanging(first: string, others: string, text: string, { maxWidth }: Surface): string {
  return linesWithin(text, maxWidth - width(first))
    .map((line, at) => ((at === 0 ? first : others) + line).trimEnd())
    .join('\n');
}
