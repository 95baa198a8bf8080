import type { CursorPosition, TerminalSize } from '@org/color/internal';
import { width, wrap } from '@org/color/text';
import type { Body, Room } from '../question.js';
import type { Theme } from './theme.js';

/** What a frame says beside the question. */
export interface Status {
  problem?: string | undefined;
  /** An async validator is at work. */
  checking?: boolean;
}

/** How a prompt ended: with the summary of its answer, or with a word on why it has none. */
export type Ending = { answer: string } | { failure: string };

/** The columns of the symbol that starts each line, with the gap after it. */
const GUTTER = 3;

// The last column stays empty, because terminals disagree on where the cursor is after it.
const textColumns = (size: TerminalSize): number => Math.max(1, size.columns - GUTTER - 1);

function wrapped(text: string, theme: Theme, size: TerminalSize): string[] {
  const most = Math.max(1, Math.floor(size.rows / 3));
  const columns = textColumns(size);
  const lines = wrap(theme.styled(text), columns).split('\n');
  if (lines.length <= most) return lines;
  // The question itself tends to come last.
  const kept = lines.slice(-most);
  return kept.with(0, theme.cut(theme.symbols.ellipsis + kept[0], columns));
}

/** The room that is left for the body. One row is the cursor's, and at least one the footer's. */
export function roomFor(message: string, { problem = '' }: Status, theme: Theme, size: TerminalSize): Room {
  const taken = wrapped(message, theme, size).length + wrapped(problem, theme, size).length + 1;
  return { columns: textColumns(size), rows: Math.max(1, size.rows - taken) };
}

function footerOf({ tips = [] }: Body, { problem, checking }: Status, theme: Theme, size: TerminalSize): string[] {
  const { color, symbols } = theme;
  if (problem !== undefined) return wrapped(problem, theme, size).map((line) => color.yellow(line));
  const shown = checking ? [`checking${symbols.ellipsis}`] : [...tips];
  const join = (): string => shown.join(` ${symbols.dot} `);
  while (width(join()) > textColumns(size)) shown.pop();
  return [color.dim(join())];
}

/** The lines of a prompt that is still asking. */
export function askingFrame(
  message: string,
  body: Body,
  status: Status,
  theme: Theme,
  size: TerminalSize,
): { lines: string[]; cursor: CursorPosition | undefined } {
  const { color, symbols } = theme;
  const refused = status.problem !== undefined;
  const accent = refused ? color.yellow : color.cyan;
  const gutter = (first: string, others: string) => (line: string, at: number) =>
    `${accent(at === 0 ? first : others)}  ${line}`;
  // The tiniest terminals have one row to give, and the body needs it.
  const header = size.rows < 3 ? [] : wrapped(message, theme, size).map((line) => color.bold(line));
  return {
    lines: [
      ...header.map(gutter(refused ? symbols.refused : symbols.asking, symbols.rail)),
      ...body.lines.map(gutter(symbols.rail, symbols.rail)),
      ...footerOf(body, status, theme, size).map(gutter(symbols.corner, ' ')),
    ],
    cursor: body.cursorColumn === undefined ? undefined : { line: header.length, column: GUTTER + body.cursorColumn },
  };
}

/** The text that stays when a prompt has ended. */
export function endFrame(message: string, ending: Ending, theme: Theme, size: TerminalSize): string {
  const { color, symbols } = theme;
  const [symbol, style, note] =
    'answer' in ending
      ? [color.green(symbols.answered), color.cyan, ending.answer]
      : [color.red(symbols.failed), color.dim, ending.failure];
  const text = theme.styled(message) + (note && ` ${color.dim(symbols.dot)} ${style(note)}`);
  return `${symbol}  ${wrap(text, textColumns(size)).replaceAll('\n', `\n${' '.repeat(GUTTER)}`)}\n`;
}
