/** How long the past weighs on the speed, in milliseconds. */
const MEMORY_MS = 3000;
/** Steps that are seconds apart still average over several of them. */
const LEAST_KEPT = 0.8;

const finite = (value: number): number | undefined => (Number.isFinite(value) ? value : undefined);

/** A smoothed speed, from sums of steps and of time in which the past fades. */
export class Pace {
  #count: number;
  #changedAt: number;
  #steps = 0;
  #time = 0;
  /** How long the last change took, and so how long the next may take before the task counts as stalled. */
  #gap = 0;

  constructor(count: number, now: number) {
    this.#count = count;
    this.#changedAt = now;
  }

  observe(count: number, now: number): void {
    if (count === this.#count) return;
    const gap = now - this.#changedAt;
    // A task that went back, such as a download that starts again, tells nothing about its speed.
    if (count > this.#count) {
      const kept = Math.max(LEAST_KEPT, Math.exp(-gap / MEMORY_MS));
      this.#steps = this.#steps * kept + (count - this.#count);
      this.#time = this.#time * kept + gap;
      this.#gap = gap;
    }
    this.#count = count;
    this.#changedAt = now;
  }

  /** Steps a second. */
  speed(now: number): number | undefined {
    const overdue = Math.max(0, now - this.#changedAt - this.#gap);
    return this.#steps === 0 ? undefined : finite((1000 * this.#steps) / (this.#time + overdue));
  }

  /** Milliseconds until the total is reached. It counts down between slow steps too. */
  remaining(total: number, now: number): number | undefined {
    if (this.#count >= total) return 0;
    const sinceChange = Math.min(now - this.#changedAt, this.#gap);
    return finite(Math.max(0, (1000 * (total - this.#count)) / (this.speed(now) ?? 0) - sinceChange));
  }
}
