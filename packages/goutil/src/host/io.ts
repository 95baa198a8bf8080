/** A stream to read from, which may be a terminal. */
export interface InputStream extends NodeJS.ReadableStream {
  isTTY?: boolean;
  isRaw?: boolean;
  setRawMode?(raw: boolean): unknown;
}

/** A stream to write to, which may be a terminal. */
export interface OutputStream extends NodeJS.WritableStream {
  isTTY?: boolean;
  columns?: number;
  rows?: number;
  fd?: number;
}

/** The host that a program runs in. Whatever accepts a part of it takes the rest from the process. */
export interface Io {
  stdin: InputStream;
  stdout: OutputStream;
  stderr: OutputStream;
  env: Readonly<Record<string, string | undefined>>;
  /** Whether prompts may ask. By default they may if stdin and stderr are terminals. */
  interactive?: boolean | undefined;
  /** 0 for no colour, 1 for 16 colours, 2 for 256, 3 for RGB. By default it is detected for each stream. */
  colorLevel?: 0 | 1 | 2 | 3 | undefined;
  /** Cancels what is waiting. */
  signal?: AbortSignal | undefined;
}

// Node opens a stream when it is first read, which takes milliseconds. These getters put that off, and survive `{ ...io }`.
const PROCESS_STREAMS = {
  stdin: { enumerable: true, get: () => globalThis.process?.stdin },
  stdout: { enumerable: true, get: () => globalThis.process?.stdout },
  stderr: { enumerable: true, get: () => globalThis.process?.stderr },
};

/** A new, whole `Io`, whose missing parts come from the process. A browser has no streams. */
export function resolveIo(given: Partial<Io> = {}): Io {
  const { env = globalThis.process?.env ?? {}, interactive, colorLevel, signal } = given;
  const io: Partial<Io> = { env, interactive, colorLevel, signal };
  for (const name of ['stdin', 'stdout', 'stderr'] as const) {
    // A getter is handed on unread.
    const own = Object.getOwnPropertyDescriptor(given, name);
    if (own?.get === PROCESS_STREAMS[name].get || given[name] === undefined)
      Object.defineProperty(io, name, PROCESS_STREAMS[name]);
    else Object.assign(io, { [name]: given[name] });
  }
  return io as Io;
}

/** Whether somebody is there to answer a prompt. */
export function isInteractive(io: Io): boolean {
  return io.interactive ?? (io.stdin?.isTTY === true && io.stderr?.isTTY === true);
}
