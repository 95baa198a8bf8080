import { shareTerminal } from '@org/color/internal';
import type { Display, Row } from './row.js';

/** How many changes in quick succession are drawn at once, in case blocking work follows them. */
const BURST = 8;

/** All the progress on one stream. It holds a timer, listeners and the stream's `write` only while it has rows. */
export class Stage {
  readonly #stream: object;
  readonly #display: Display;
  readonly #rows = new Set<Row>();
  /** Text that waits for a prompt to end. */
  #held = '';
  #isSuspended = false;
  #dueAt = Number.POSITIVE_INFINITY;
  #burst = BURST;
  #timer: NodeJS.Timeout | undefined;
  #leave: (() => void) | undefined;

  constructor(stream: object, display: Display) {
    this.#stream = stream;
    this.#display = display;
  }

  get isInUse(): boolean {
    return this.#leave !== undefined;
  }

  add(row: Row): void {
    this.#rows.add(row);
    this.#enter();
    this.#drawChangedRows();
  }

  /** Takes note that a row has ended, which need not have been added. */
  end(row: Row, clear: boolean): void {
    this.#enter();
    const fits = this.#display.live && !this.#isCrowded;
    if (clear) this.#rows.delete(row);
    else if (!(row.keepsPlace && fits && this.#rows.has(row))) this.#retire(row);
    this.#drawChangedRows();
  }

  drawIfDue(now: number): void {
    if (now >= this.#dueAt) this.#tick();
  }

  /** Draws a change now, unless changes come too fast. */
  drawSoon(): void {
    if (this.#burst < 1 || !this.#display.live) {
      this.drawIfDue(performance.now());
      return;
    }
    this.#burst--;
    this.#redraw();
  }

  /** Writes a line above the rows. */
  log(line: string): void {
    this.#enter();
    this.#held += `${line}\n`;
    this.#redraw();
  }

  get #isCrowded(): boolean {
    return this.#rows.size > this.#display.size().rows;
  }

  // A crowd may be thousands of rows that come or go at once, each of which would redraw the whole screen.
  #drawChangedRows(): void {
    if (this.#isCrowded) this.drawSoon();
    else this.#redraw();
  }

  #enter(): void {
    if (this.#leave) return;
    const onExit = (): void => {
      for (const row of this.#rows) this.#retire(row);
      if (this.#isSuspended && this.#held !== '') this.#held = `\n${this.#held}`;
      this.#isSuspended = false;
      this.#redraw();
    };
    process.on('exit', onExit);
    this.#open();
    const unshare = shareTerminal(this.#stream, {
      suspend: (): void => {
        this.#isSuspended = true;
        this.#close();
      },
      resume: (): void => {
        this.#isSuspended = false;
        this.#open();
        this.#redraw();
      },
    });
    this.#leave = (): void => {
      this.#leave = undefined;
      this.#close();
      unshare();
      process.off('exit', onExit);
    };
  }

  #open(): void {
    this.#burst = BURST;
    this.#dueAt = performance.now() + this.#display.interval;
    this.#timer = setInterval(() => this.#tick(), this.#display.interval).unref();
    this.#display.open(() => this.#redraw());
  }

  #close(): void {
    clearInterval(this.#timer);
    this.#dueAt = Number.POSITIVE_INFINITY;
    this.#display.close();
  }

  #tick(): void {
    this.#timer?.refresh();
    this.#burst = Math.min(BURST, this.#burst + 1);
    // Drawing can call a widget that steps a bar, which must not draw in turn.
    this.#dueAt = Number.POSITIVE_INFINITY;
    if (this.#display.live) this.#redraw();
    else this.#display.show(this.#rows);
    if (this.#leave) this.#dueAt = performance.now() + this.#display.interval;
  }

  #retire(row: Row): void {
    this.#rows.delete(row);
    const line = row.draw(this.#display.size().columns);
    this.#held += `${line}\n`;
  }

  /** Lets go of ended rows at the top, and of all of them if there are more rows than room. */
  #retireEnded(): void {
    const room = this.#display.size().rows;
    let running = 0;
    for (const row of this.#rows) {
      if (row.ended && (running === 0 || this.#rows.size > room)) this.#retire(row);
      else if (++running > room) break;
    }
  }

  #redraw(): void {
    if (this.#isSuspended || !this.#leave) return;
    if (this.#display.live) this.#retireEnded();
    const text = this.#held;
    this.#held = '';
    if (text !== '') this.#display.write(text);
    if (this.#rows.size === 0) this.#leave();
    else if (this.#display.live) this.#display.show(this.#rows);
  }
}
