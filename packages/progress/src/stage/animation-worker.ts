/** The frames that the worker shows in turn. */
export interface Reel {
  readonly lines: readonly string[];
  readonly width: number;
  readonly hasWideCharacters: boolean;
}

export interface WorkerSetup {
  readonly fd: number;
  readonly frameMs: number;
  /** Indexes into `control`. */
  readonly slots: Readonly<Record<'lock' | 'length' | 'version' | 'stopped', number>>;
  readonly control: Int32Array;
  /** A `Reel` as JSON. */
  readonly reel: Uint8Array;
}

/** The worker's whole program. It is run from its source text, so it can use nothing else of this package. */
export function runAnimation({ fd, frameMs, slots, control, reel }: WorkerSetup): void {
  const { writeSync } = process.getBuiltinModule('node:fs');
  const { isatty, WriteStream } = process.getBuiltinModule('node:tty');
  // Only its size is used. A stream on any other descriptor could close that when the worker ends.
  const terminal: { columns?: number; _refreshSize?(): void } = fd <= 2 && isatty(fd) ? new WriteStream(fd) : {};
  let seenVersion = -1;
  let beat = 0;
  while (Atomics.wait(control, slots.stopped, 0, frameMs) === 'timed-out') {
    if (Atomics.exchange(control, slots.lock, 1) === 1) continue;
    try {
      const version = Atomics.load(control, slots.version);
      const length = Atomics.load(control, slots.length);
      if (version !== seenVersion) {
        seenVersion = version;
        beat = 0;
      } else if (length > 0) {
        const { lines, width, hasWideCharacters }: Reel = JSON.parse(Buffer.from(reel.slice(0, length)).toString());
        terminal._refreshSize?.();
        // In a terminal that has been narrowed, the line is written over the rows that it was rewrapped to.
        const rows = Math.ceil(width / (terminal.columns || width)) || 1;
        if (rows === 1 || !hasWideCharacters) writeSync(fd, `\x1b[${rows}A\r${lines[beat++ % lines.length]}\r\n`);
      }
    } finally {
      Atomics.store(control, slots.lock, 0);
      Atomics.notify(control, slots.lock);
    }
  }
}
