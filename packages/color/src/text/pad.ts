import { wholeColumns, width } from './width.js';

/** Options of `pad`. */
export interface PadOptions {
  /** Where the text stands. The default is `'left'`. */
  align?: 'left' | 'center' | 'right' | undefined;
}

const SHARE_BEFORE = { left: 0, center: 0.5, right: 1 };

/** Adds spaces until each line is `columns` wide. A wider line stays as it is. */
export function pad(text: string, columns: number, { align = 'left' }: PadOptions = {}): string {
  const target = wholeColumns(columns, 0);
  if (!Object.hasOwn(SHARE_BEFORE, align)) throw new TypeError(`align must be left, center or right, not ${align}.`);
  const padLine = (line: string): string => {
    const missing = Math.max(0, target - width(line));
    const before = Math.floor(missing * SHARE_BEFORE[align]);
    return ' '.repeat(before) + line + ' '.repeat(missing - before);
  };
  return text
    .split(/(\r?\n)/)
    .map((part) => (part.endsWith('\n') ? part : padLine(part)))
    .join('');
}
