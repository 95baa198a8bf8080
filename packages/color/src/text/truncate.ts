import { Pen } from '../ansi/pen.js';
import { linesOf, widthOfCells } from './cells.js';
import { wholeColumns, width } from './width.js';

/** Options of `truncate`. */
export interface TruncateOptions {
  /** What marks the cut. The default is `…`. It is left out if it does not fit. */
  ellipsis?: string | undefined;
}

/** Cuts each line that is wider than `columns`, and closes the styles and the link that are open at the cut. */
export function truncate(text: string, columns: number, { ellipsis = '…' }: TruncateOptions = {}): string {
  const limit = wholeColumns(columns, 0);
  const mark = width(ellipsis) <= limit ? ellipsis : '';
  const pen = new Pen();
  let result = '';
  for (const line of linesOf(text)) {
    let room = widthOfCells(line) > limit ? limit - width(mark) : limit;
    for (const cell of line) {
      if (cell.kind === 'code') pen.follow(cell.text);
      if (room < 0) {
        if (cell.kind === 'newline') result += cell.text + pen.opening;
        continue;
      }
      room -= cell.width;
      result += room < 0 ? mark + pen.closing : cell.text;
    }
  }
  return result;
}
