import { linesOf, widthOfCells } from './cells.js';

/** How many terminal columns the widest line of the text takes. Escape codes take none, and a tab counts as 8. */
export function width(text: string): number {
  if (/^[ -~]*$/.test(text)) return text.length;
  return linesOf(text).reduce((widest, line) => Math.max(widest, widthOfCells(line)), 0);
}

/** A number of columns that a caller gave, as a whole number. Layout arithmetic may well make it negative. */
export function wholeColumns(columns: number, least: number): number {
  if (typeof columns !== 'number' || Number.isNaN(columns)) {
    throw new TypeError(`The width must be a number of columns, not ${String(columns)}.`);
  }
  return Math.max(least, Math.floor(columns));
}
