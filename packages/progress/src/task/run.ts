import { type Io, resolveIo } from '@org/goutil/internal/terminal';
import { type Design, Line } from '../line/line.js';
import type { ProgressState } from '../options.js';
import type { Row } from '../stage/row.js';
import { isLive } from '../stage/stages.js';
import { Pace } from './pace.js';

/** What a run shows, which its task keeps up to date. */
export interface Subject {
  readonly current: number;
  readonly total: number | undefined;
  messageAt(percent: number | undefined): string;
}

/** One showing of a task, from its start to its end. */
export class Run implements Row {
  readonly io: Io;
  keepsPlace = false;
  readonly #subject: Subject;
  readonly #design: Design;
  readonly #line: Line;
  readonly #startedAt = performance.now();
  readonly #startCount: number;
  readonly #pace: Pace;
  #last: ProgressState | undefined;

  constructor(
    subject: Subject,
    design: Design,
    io: Partial<Io> | undefined,
    readonly threaded: boolean,
  ) {
    this.io = resolveIo(io);
    this.#subject = subject;
    this.#design = design;
    this.#line = new Line(design, this.io, isLive(this.io));
    this.#startCount = subject.current;
    this.#pace = new Pace(subject.current, this.#startedAt);
  }

  get ended(): boolean {
    return this.#last !== undefined;
  }

  /** Freezes what is shown. `count` is how far the task really got, which gives the average speed. */
  end(status: ProgressState['status'], count: number): void {
    const state = this.#state();
    const speed = (1000 * Math.max(0, count - this.#startCount)) / state.elapsed;
    const remaining = status === 'finished' ? 0 : undefined;
    this.#last = { ...state, status, remaining, speed: Number.isFinite(speed) ? speed : undefined };
  }

  draw(columns: number): string {
    return this.#line.draw(this.#state(), columns);
  }

  drawAhead(columns: number): string[] {
    const state = this.#state();
    return this.#design.frames.map((_, index) => this.#line.draw(state, columns, index + 1));
  }

  #state(): ProgressState {
    if (this.#last) return this.#last;
    const now = performance.now();
    const { current, total } = this.#subject;
    this.#pace.observe(current, now);
    const percent = total === undefined ? undefined : percentOf(current, total);
    return {
      status: 'running',
      current,
      total,
      percent,
      elapsed: now - this.#startedAt,
      remaining: total === undefined ? undefined : this.#pace.remaining(total, now),
      speed: this.#pace.speed(now),
      message: this.#subject.messageAt(percent),
    };
  }
}

function percentOf(current: number, total: number): number {
  // The rounding undoes the float error that makes 29 of 100 a little less than 29%.
  return current >= total ? 100 : Math.min(99.999_999, Math.round((current / total) * 1e8) / 1e6);
}
