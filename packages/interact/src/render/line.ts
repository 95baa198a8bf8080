import { characters } from '@org/color/internal';
import { sanitize, width } from '@org/color/text';
import type { Line } from '../machines/line-editor.js';
import type { Body } from '../question.js';
import type { Theme } from './theme.js';

/** Only so many code units a column are looked at, which keeps drawing quick however long the line is. */
const UNITS_PER_COLUMN = 16;

/** As much of the end of a text as fits, marked if it is not all. */
export function tailOf(text: string, columns: number, theme: Theme): string {
  const near = text.slice(-Math.max(1, columns) * UNITS_PER_COLUMN);
  const safe = sanitize(near);
  if (near === text && width(safe) <= columns) return safe;
  let tail = '';
  let room = columns - width(theme.symbols.ellipsis);
  for (const character of characters(safe).reverse()) {
    room -= width(character);
    if (room < 0) break;
    tail = character + tail;
  }
  return theme.symbols.ellipsis + tail;
}

/** A line that scrolls sideways to keep its cursor in view. */
export function renderLine({ before, after }: Line, theme: Theme, columns: number): Body {
  const right = sanitize(after.slice(0, columns * UNITS_PER_COLUMN));
  const left = tailOf(before, columns - Math.min(width(right), Math.floor(columns / 3)), theme);
  return { lines: [left + theme.cut(right, columns - width(left))], cursorColumn: width(left) };
}
