import { createColor } from '@org/color';
import {
  endsMidLine,
  interceptWrites,
  LiveRegion,
  supportsUnicode,
  terminalSize,
  writeQuietly,
} from '@org/color/internal';
import type { Io } from '@org/goutil/internal/terminal';
import { Animator } from './animator.js';
import { type Display, FRAME_MS, type Row } from './row.js';

/** Redraws rows in place on a terminal, and keeps them under whatever else the process writes there. */
export class LiveDisplay implements Display {
  readonly interval = FRAME_MS;
  readonly live = true;
  readonly #io: Io;
  readonly #region: LiveRegion;
  #undo: (() => void)[] = [];
  #lines: string[] = [];
  /** The coming frames of a lone threaded spinner. */
  #frames: string[] | undefined;
  #animator: Animator | undefined;
  #isWriting = false;
  /** Other output has begun a line. The rows stay away until it ends, so that it stays whole. */
  #isMidLine = false;

  constructor(io: Io) {
    this.#io = io;
    this.#region = new LiveRegion(io.stderr, io.env, (text) => this.#unseen(() => writeQuietly(io.stderr, text)));
  }

  size(): { columns: number; rows: number } {
    // The cursor takes the last row. Some terminals wrap as soon as the last column is written.
    const { columns, rows } = terminalSize(this.#io.stderr);
    return { columns: Math.max(1, columns - 1), rows: Math.max(1, rows - 1) };
  }

  open(onResize: () => void): void {
    const { stderr } = this.#io;
    this.#undo = [interceptWrites(this.#io, (chunk, write) => this.#makeWay(chunk, write))];
    // Asking for the size can emit the event too, in the middle of a drawing.
    const afterResize = (): void => queueMicrotask(onResize);
    stderr.on('resize', afterResize);
    this.#undo.push(() => stderr.off('resize', afterResize));
  }

  write(text: string): void {
    this.#erase(this.#isMidLine ? `\n${text}` : text);
    this.#isMidLine = false;
  }

  show(rows: ReadonlySet<Row>): void {
    const { columns, rows: room } = this.size();
    const count = rows.size > room ? Math.max(1, room - 1) : rows.size;
    const lines: string[] = [];
    for (const row of rows) if (lines.push(row.draw(columns)) === count) break;
    if (count < Math.min(room, rows.size)) lines.push(this.#summary(rows.size - count));
    const [first] = rows;
    this.#lines = lines;
    this.#frames = rows.size === 1 && first?.threaded ? first.drawAhead(columns) : undefined;
    this.#draw();
  }

  close(): void {
    this.#erase();
    this.#animator?.stop();
    this.#animator = undefined;
    for (const undo of this.#undo.splice(0)) undo();
    this.#lines = [];
    this.#isMidLine = false;
  }

  #summary(hidden: number): string {
    const { color } = createColor({ io: this.#io, stream: 'stderr' });
    return color.dim(`${supportsUnicode(this.#io.env) ? '…' : '...'} and ${hidden} more`);
  }

  #draw(): void {
    this.#animator?.pause();
    if (this.#isMidLine || this.#lines.length === 0) return;
    this.#region.draw(this.#lines);
    const { fd, rows } = this.#io.stderr;
    if (!this.#frames || fd === undefined || rows === 1) return;
    this.#animator ??= new Animator(fd);
    this.#animator.play(this.#frames);
  }

  #erase(replacement?: string): void {
    this.#animator?.pause();
    this.#region.erase(replacement);
  }

  #makeWay(chunk: unknown, write: () => boolean): boolean {
    if (this.#isWriting) return write();
    this.#erase();
    const result = this.#unseen(write);
    this.#isMidLine = endsMidLine(chunk) ?? this.#isMidLine;
    this.#draw();
    return result;
  }

  /** Runs a write that is not to be intercepted. */
  #unseen<Result>(write: () => Result): Result {
    this.#isWriting = true;
    try {
      return write();
    } finally {
      this.#isWriting = false;
    }
  }
}
