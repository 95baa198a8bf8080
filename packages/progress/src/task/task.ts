import { Transform } from 'node:stream';
import type { Io } from '@org/goutil/internal/terminal';
import type { Kind } from '../line/layouts.js';
import { type Design, designOf } from '../line/line.js';
import type { DynamicTextOptions, ProgressState, SpinnerOptions } from '../options.js';
import type { Stage } from '../stage/stage.js';
import { logAbove, stageFor } from '../stage/stages.js';
import { knownTotal, messagePicker, notACount } from './input.js';
import type { Progress } from './progress.js';
import { Run } from './run.js';

/** The key of the method by which a group, also of another copy of this package, takes a task in. */
export const JOIN = /* @__PURE__ */ Symbol.for('@org/progress.join.v1');

export interface Group {
  readonly io: Partial<Io> | undefined;
  /** The tasks that have not ended. */
  readonly running: Set<Progress>;
}

// Reading the clock is most of a step's cost, so a fast loop skips it. If the loop turns slow, this is how many steps
// pass before that is noticed.
const SKIPS_WHEN_FAST = 3;
const FAST_MS = 0.05;

export class Task implements Progress {
  readonly #design: Design;
  readonly #options: DynamicTextOptions & SpinnerOptions;
  #current = 0;
  #total: number | undefined;
  #message: string;
  #pickMessage: ((percent: number) => string | undefined) | undefined;
  #group: Group | undefined;
  #run: Run | undefined;
  /** Set while the task runs. */
  #stage: Stage | undefined;
  #skips = 0;
  #clockReadAt = Number.NEGATIVE_INFINITY;

  constructor(kind: Kind, total: number | undefined, options: DynamicTextOptions & SpinnerOptions = {}) {
    this.#total = knownTotal(total);
    this.#design = designOf(kind, options);
    this.#options = options;
    this.#message = String(options.message ?? '');
    this.#pickMessage = options.messages && messagePicker(options.messages);
  }

  get current(): number {
    return Math.min(Math.max(0, this.#current), Number.MAX_VALUE);
  }

  get total(): number | undefined {
    return this.#total;
  }

  messageAt(percent: number | undefined): string {
    return this.#pickMessage?.(percent ?? 0) ?? this.#message;
  }

  start(): this {
    if (this.#stage) return this;
    if (this.#run) this.#current = 0;
    const run = this.#newRun();
    this.#group?.running.add(this);
    this.#stage = stageFor(run.io);
    this.#stage.add(run);
    return this;
  }

  advance(steps = 1): void {
    if (!Number.isFinite(steps)) throw notACount('advance', steps);
    this.#current += steps;
    if (this.#skips > 0) this.#skips--;
    else this.#drawIfDue();
  }

  advanceTo(current: number): void {
    if (!Number.isFinite(current)) throw notACount('advanceTo', current);
    this.#current = current;
    this.advance(0);
  }

  setTotal(total: number | undefined): void {
    const previous = this.#total;
    this.#total = knownTotal(total);
    if (this.#total !== previous) this.#stage?.drawSoon();
  }

  setMessage(message: string): void {
    this.#replaceMessage(message);
    this.#stage?.drawSoon();
  }

  log(message: string): void {
    logAbove(this.#io, message);
  }

  finish(message?: string): void {
    this.end('finished', message, this.#total);
  }

  fail(message?: string): void {
    this.end('failed', message);
  }

  through(): Transform {
    this.start();
    return new Transform({
      transform: (chunk: Buffer, _encoding, done): void => {
        this.advance(chunk.length);
        done(null, chunk);
      },
      flush: (done): void => {
        this.end('finished');
        done();
      },
      destroy: (error, done): void => {
        this.end(error ? 'failed' : 'stopped');
        done(error);
      },
    });
  }

  /** Ends the task, once. The count stays where it is unless `reached` is higher. */
  end(status: ProgressState['status'], message?: string, reached = 0): void {
    if (this.#run?.ended) return;
    const run = this.#run ?? this.#newRun();
    const count = this.current;
    if (message !== undefined) this.#replaceMessage(message);
    this.#current = Math.max(count, reached);
    run.end(status, count);
    this.#stage = undefined;
    this.#group?.running.delete(this);
    stageFor(run.io).end(run, status !== 'failed' && this.#options.clear === true);
  }

  [JOIN](group: Group): void {
    this.#group = group;
    if (this.#run) this.#run.keepsPlace = true;
    group.running.add(this);
    this.start();
  }

  get #io(): Partial<Io> | undefined {
    return this.#options.io ?? this.#group?.io;
  }

  #newRun(): Run {
    this.#run = new Run(this, this.#design, this.#io, this.#options.thread === true);
    this.#run.keepsPlace = this.#group !== undefined;
    return this.#run;
  }

  #replaceMessage(message: string): void {
    this.#message = String(message);
    this.#pickMessage = undefined;
  }

  #drawIfDue(): void {
    if (!this.#run) this.start();
    const now = performance.now();
    if (now - this.#clockReadAt < FAST_MS) this.#skips = SKIPS_WHEN_FAST;
    this.#clockReadAt = now;
    this.#stage?.drawIfDue(now);
  }
}
