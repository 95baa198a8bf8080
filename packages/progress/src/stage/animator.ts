import { strip } from '@org/color';
import { width } from '@org/color/text';
import { type Reel, runAnimation, type WorkerSetup } from './animation-worker.js';
import { FRAME_MS } from './row.js';

const SLOTS = { lock: 0, length: 1, version: 2, stopped: 3 };
const REEL_BYTES = 1 << 16;
/** The worker holds the lock for one write. If that is stuck, or it has died, waiting longer does not help. */
const LOCK_PATIENCE_MS = 1000;

/** Has a worker redraw the line above the cursor whenever the main thread lets a frame pass. */
export class Animator {
  readonly #control = new Int32Array(new SharedArrayBuffer(4 * Object.keys(SLOTS).length));
  readonly #reel = new Uint8Array(new SharedArrayBuffer(REEL_BYTES));

  constructor(fd: number) {
    const { Worker } = process.getBuiltinModule('node:worker_threads');
    const workerData: WorkerSetup = { fd, frameMs: FRAME_MS, slots: SLOTS, control: this.#control, reel: this.#reel };
    // The source travels as text, so that it survives a bundler. The app's flags and preloads stay out of the worker.
    const source = `(${runAnimation})(require('node:worker_threads').workerData)`;
    try {
      const worker = new Worker(source, { eval: true, workerData, execArgv: [], env: {}, stdout: true, stderr: true });
      worker.on('error', () => {}).unref();
    } catch {
      // Where workers are forbidden, it is an ordinary spinner.
    }
  }

  play(lines: readonly string[]): void {
    const [line = ''] = lines;
    const reel: Reel = { lines, width: width(line), hasWideCharacters: width(line) !== strip(line).length };
    this.#load(new TextEncoder().encode(JSON.stringify(reel)));
  }

  /** When this returns, the worker is not writing and will not write before `play`. */
  pause(): void {
    this.#load(new Uint8Array());
  }

  stop(): void {
    Atomics.store(this.#control, SLOTS.stopped, 1);
    Atomics.notify(this.#control, SLOTS.stopped);
  }

  #load(bytes: Uint8Array): void {
    const control = this.#control;
    while (Atomics.exchange(control, SLOTS.lock, 1) === 1) {
      if (Atomics.wait(control, SLOTS.lock, 1, LOCK_PATIENCE_MS) === 'timed-out') break;
    }
    const fits = bytes.length <= REEL_BYTES;
    if (fits) this.#reel.set(bytes);
    Atomics.store(control, SLOTS.length, fits ? bytes.length : 0);
    Atomics.add(control, SLOTS.version, 1);
    Atomics.store(control, SLOTS.lock, 0);
  }
}
