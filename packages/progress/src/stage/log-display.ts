import { writeQuietly } from '@org/color/internal';
import type { OutputStream } from '@org/goutil/internal/terminal';
import type { Display } from './row.js';

const UNLIMITED = Number.POSITIVE_INFINITY;

/** Shows rows as plain lines, every few seconds. */
export function logDisplay(stream: OutputStream): Display {
  const write = (text: string): void => writeQuietly(stream, text);
  return {
    interval: 3000,
    live: false,
    size: () => ({ columns: UNLIMITED, rows: UNLIMITED }),
    open() {},
    write,
    show: (rows) => write(Array.from(rows, (row) => `${row.draw(UNLIMITED)}\n`).join('')),
    close() {},
  };
}
