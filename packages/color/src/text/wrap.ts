import { Pen } from '../ansi/pen.js';
import { type Cell, linesOf, widthOfCells } from './cells.js';
import { wholeColumns } from './width.js';

/** Cells that stay on one line if they can, with the spaces before them. */
interface Word {
  gap: Cell[];
  cells: Cell[];
}

const CLOSING_PUNCTUATION = /^[,.;:!?)\]、。，．；：！？）」』】》]/;
const OPENING_PUNCTUATION = /^[([（「『【《]/;

// Chinese and Japanese have no spaces, and break between any two characters but those that cling.
function mayBreakBetween(before: Cell, after: Cell): boolean {
  if (before.width !== 2 || after.width !== 2) return false;
  return !CLOSING_PUNCTUATION.test(after.text) && !OPENING_PUNCTUATION.test(before.text);
}

/** Splits a line into words. A link is one word. */
function wordsOf(line: readonly Cell[], pen: Pen): Word[] {
  let word: Word = { gap: [], cells: [] };
  const words = [word];
  let previous: Cell | undefined;
  for (const cell of line) {
    if (cell.kind === 'code') pen.follow(cell.text);
    const isGap = cell.kind === 'space' && !pen.inLink;
    if (previous && (isGap || (!pen.inLink && mayBreakBetween(previous, cell)))) {
      word = { gap: [], cells: [] };
      words.push(word);
      previous = undefined;
    }
    if (isGap) {
      for (const code of word.cells.splice(0)) word.gap.push(code);
      word.gap.push(cell);
    } else {
      word.cells.push(cell);
      if (cell.width > 0) previous = cell;
    }
  }
  return words;
}

/**
 * Breaks lines so that none is wider than `columns`: at a space, which the break replaces, or else inside a word.
 * Each line opens and closes its own styles and link.
 */
export function wrap(text: string, columns: number): string {
  const limit = wholeColumns(columns, 1);
  const readingPen = new Pen();
  const pen = new Pen();
  let result = '';
  let used = 0;

  function breakLine(newline = '\n'): void {
    result += pen.closing + newline + pen.opening;
    used = 0;
  }

  function put(cell: Cell): void {
    if (cell.kind === 'code') pen.follow(cell.text);
    if (cell.width > 0 && used > 0 && used + cell.width > limit) breakLine();
    if (cell.kind === 'newline') breakLine(cell.text);
    else result += cell.text;
    used += cell.width;
  }

  for (const line of linesOf(text)) {
    for (const { gap, cells } of wordsOf(line, readingPen)) {
      const start = used + widthOfCells(gap);
      const size = widthOfCells(cells);
      const fits = start + size <= limit;
      // An indent stays if the word after it has to be broken anyway.
      const keepsGap = fits || (used === 0 && size > limit && start + 2 <= limit);
      for (const cell of gap) if (keepsGap || cell.kind === 'code') put(cell);
      if (!keepsGap && used > 0 && size > 0) breakLine();
      for (const cell of cells) put(cell);
    }
  }
  return result + pen.closing;
}
