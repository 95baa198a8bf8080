import xterm, { type Terminal } from '@xterm/headless';
import { vi } from 'vitest';

/** The size of a terminal: 80 by 24 unless given. */
export interface Size {
  columns?: number;
  rows?: number;
}

const PATIENCE = { timeout: 60_000, interval: 10 };

/** What a person would see in a terminal. */
export class Screen {
  /** The emulator, for colours, cells and its other modes. */
  readonly xterm: Terminal;
  /** Everything written so far, with its escape codes. */
  output = '';
  cursorVisible = true;

  constructor({ columns = 80, rows = 24 }: Size, convertEol: boolean) {
    this.xterm = new xterm.Terminal({ cols: columns, rows, convertEol, scrollback: 20_000, allowProposedApi: true });
    for (const final of ['h', 'l']) {
      this.xterm.parser.registerCsiHandler({ prefix: '?', final }, (modes) => {
        if (modes.includes(25)) this.cursorVisible = final === 'h';
        return false;
      });
    }
  }

  protected show(data: string): void {
    this.output += data;
    this.xterm.write(data);
  }

  /** Waits until the emulator has drawn all that it was given. */
  settled(): Promise<void> {
    return new Promise((resolve) => this.xterm.write('', resolve));
  }

  /** The rows, scrollback included, without trailing blanks. */
  lines(): string[] {
    const buffer = this.xterm.buffer.active;
    const lines = Array.from({ length: buffer.length }, (_, row) => buffer.getLine(row)?.translateToString(true) ?? '');
    const trimmed = lines.map((line) => line.trimEnd());
    return trimmed.slice(0, trimmed.findLastIndex(Boolean) + 1);
  }

  text(): string {
    return this.lines().join('\n');
  }

  /** Where the cursor is. `row` is an index into `lines()`. */
  get cursor(): { row: number; column: number } {
    const { baseY, cursorY, cursorX } = this.xterm.buffer.active;
    return { row: baseY + cursorY, column: cursorX };
  }

  /** The modes that a program must leave as it found them. */
  get modes(): { cursorVisible: boolean; lineWrap: boolean; bracketedPaste: boolean } {
    const { wraparoundMode, bracketedPasteMode } = this.xterm.modes;
    return { cursorVisible: this.cursorVisible, lineWrap: wraparoundMode, bracketedPaste: bracketedPasteMode };
  }

  /** Waits until the screen holds the text, matches the pattern or passes the test, and returns its text. */
  waitFor(expected: string | RegExp | ((text: string) => boolean)): Promise<string> {
    const passes = (text: string): boolean => {
      if (typeof expected === 'function') return expected(text);
      return typeof expected === 'string' ? text.includes(expected) : expected.test(text);
    };
    return vi.waitFor(async () => {
      await this.settled();
      const text = this.text();
      if (!passes(text)) throw new Error(`The screen never showed ${expected}. It shows:\n${text}`);
      return text;
    }, PATIENCE);
  }
}
