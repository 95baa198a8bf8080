import type { Io } from '@org/goutil/internal/terminal';
import { cellsOf } from '../text/cells.js';

/** How many times a terminal of this width breaks a line that was drawn when it was wider, up to a column of it. */
export function breaksIn(line: string, columns: number, upTo = Number.POSITIVE_INFINITY): number {
  let breaks = 0;
  let inRow = 0;
  let inLine = 0;
  for (const { width } of cellsOf(line)) {
    if (inLine > upTo) break;
    if (inRow + width > columns) {
      breaks++;
      inRow = 0;
    }
    inRow += width;
    inLine += width;
  }
  return breaks;
}

/**
 * Whether a resize also rewraps the line that holds the cursor. Terminals built on xterm.js, such as VS Code's, cut it
 * instead. That is assumed of an unknown one, since erasing a row too few is better than erasing a row of other output.
 */
export function rewrapsCursorLine(env: Io['env']): boolean {
  if (/^(?:tmux|screen|alacritty|foot|wezterm)|kitty|ghostty/.test(env.TERM ?? '')) return true;
  return /^(?:iTerm|Apple_Terminal|WezTerm)/.test(env.TERM_PROGRAM ?? '') || Boolean(env.VTE_VERSION || env.WT_SESSION);
}
