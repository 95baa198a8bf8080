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

// The streams are getters, because Node opens one when it is first read, which takes milliseconds.
class Host implements Io {
  readonly #given: Partial<Io>;
  readonly env: Io['env'];
  interactive: Io['interactive'];
  colorLevel: Io['colorLevel'];
  signal: Io['signal'];

  constructor(given: Partial<Io>) {
    this.#given = given;
    this.env = given.env ?? globalThis.process?.env ?? {};
    this.interactive = given.interactive;
    this.colorLevel = given.colorLevel;
    this.signal = given.signal;
  }

  get stdin(): InputStream {
    return this.#given.stdin ?? globalThis.process?.stdin;
  }

  get stdout(): OutputStream {
    return this.#given.stdout ?? globalThis.process?.stdout;
  }

  get stderr(): OutputStream {
    return this.#given.stderr ?? globalThis.process?.stderr;
  }
}

/** A new, whole `Io`, whose missing parts come from the process. A browser has no streams. */
export function resolveIo(given: Partial<Io> = {}): Io {
  return new Host(given);
}

/** Whether somebody is there to answer a prompt. */
export function isInteractive(io: Io): boolean {
  return io.interactive ?? (io.stdin?.isTTY === true && io.stderr?.isTTY === true);
}
