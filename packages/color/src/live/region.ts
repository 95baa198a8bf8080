import type { Io, OutputStream } from '@org/goutil/internal/terminal';
import { sanitize } from '../ansi/sanitize.js';
import { writeQuietly } from '../host/write.js';
import { truncate } from '../text/truncate.js';
import { supportsUnicode, type TerminalSize, terminalSize } from './capabilities.js';
import { breaksIn, rewrapsCursorLine } from './reflow.js';

/** A place among the lines of a frame, counted from 0. The column is a width, not an index. */
export interface CursorPosition {
  line: number;
  column: number;
}

interface Frame {
  /** The last one is empty if the cursor rests under the others. */
  lines: string[];
  cursor: CursorPosition;
  text: string;
  columns: number;
}

const up = (rows: number): string => (rows > 0 ? `\x1b[${rows}A` : '');
const right = (columns: number): string => (columns > 0 ? `\x1b[${columns}C` : '');
// Erasing downward from the top left corner makes tmux copy the screen to its history, so that starts a column in.
const ERASE_DOWN = `\r\x1b[2K${right(1)}\x1b[J\r`;

/**
 * Lines at the end of a terminal's output that can be drawn again and erased. It starts on the cursor's row. It adds no
 * listener, and never hides the cursor or changes a mode: to follow a resize, call `draw` on the stream's `resize` event.
 * Use it only where `canRedraw` holds.
 */
export class LiveRegion {
  readonly #stream: OutputStream;
  readonly #env: Io['env'];
  readonly #write: (text: string) => void;
  #shown: Frame | undefined;
  /** The same frame is drawn again under each line of other output, and fitting it is most of that work. */
  #fitted: { key: string; frame: Frame } | undefined;

  /** @param write replaces writing to the stream. */
  constructor(stream: OutputStream, env: Io['env'], write = (text: string): void => writeQuietly(stream, text)) {
    this.#stream = stream;
    this.#env = env;
    this.#write = write;
  }

  /**
   * Replaces what is shown, in one write, or in none if nothing changed. Lines may be styled; other control characters
   * are spelled out. Lines wider than the terminal are cut (`wrap` them first to keep all), and so are lines beyond its
   * height, but never the cursor's.
   * @param cursor where the cursor rests. By default it takes a row of its own under the lines, which is the one place
   * where all terminals agree on a resize.
   */
  draw(lines: readonly string[], cursor?: CursorPosition): void {
    const size = terminalSize(this.#stream);
    const key = JSON.stringify([lines, cursor, size]);
    if (this.#fitted?.key !== key) this.#fitted = { key, frame: this.#fit(lines, cursor, size) };
    const { frame } = this.#fitted;
    if (frame.text === this.#shown?.text && frame.columns === this.#shown.columns) return;
    this.#write(this.#erasure(size.columns) + frame.text);
    this.#shown = frame;
  }

  /**
   * Erases what is shown, and leaves the cursor where the region began.
   * @param replacement is written there as it is, for good. End it with a newline; the next `draw` goes under it.
   */
  erase(replacement = ''): void {
    const text = this.#erasure(terminalSize(this.#stream).columns) + replacement;
    this.#shown = undefined;
    if (text !== '') this.#write(text);
  }

  #fit(given: readonly string[], wanted: CursorPosition | undefined, { columns, rows }: TerminalSize): Frame {
    const cursorLine = Math.min(wanted?.line ?? 0, given.length - 1);
    const first = Math.max(0, cursorLine - rows + 1);
    const ellipsis = supportsUnicode(this.#env) ? '…' : '...';
    const lines = given
      .slice(first, first + (wanted ? rows : Math.max(1, rows - 1)))
      .map((line) => truncate(sanitize(line, { keepStyles: true }), columns, { ellipsis }));
    if (!wanted && rows > 1) lines.push('');
    const last = lines.length - 1;
    const cursor = { line: wanted ? cursorLine - first : last, column: Math.min(wanted?.column ?? 0, columns - 1) };
    const move = wanted ? `${up(last - cursor.line)}\r${right(cursor.column)}` : '';
    return { lines, cursor, columns, text: lines.join('\n') + move };
  }

  #erasure(columns: number): string {
    if (!this.#shown) return '';
    const { lines, cursor } = this.#shown;
    let rows = cursor.line;
    if (columns < this.#shown.columns) {
      for (const line of lines.slice(0, cursor.line)) rows += breaksIn(line, columns);
      if (rewrapsCursorLine(this.#env)) rows += breaksIn(lines[cursor.line] ?? '', columns, cursor.column);
    }
    return up(rows) + ERASE_DOWN;
  }
}
