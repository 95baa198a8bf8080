import { fileURLToPath } from 'node:url';
import { type IPty, spawn } from '@lydell/node-pty';
import { onTestFinished, vi } from 'vitest';
import { Screen, type Size } from './screen.js';

interface PtyOptions extends Size {
  cwd?: string;
  /** Added to a small environment that holds no `CI` and no colour settings. */
  env?: Record<string, string>;
}

/** How a program ended. */
interface Exit {
  /** `null` if a signal ended it. */
  code: number | null;
  signal: NodeJS.Signals | null;
  /** Whether it left echo, line editing or Ctrl-C switched off. */
  raw: boolean;
}

const SUPERVISOR = fileURLToPath(new URL('supervisor.js', import.meta.url));
const REPORT_CODE = 7777;
// biome-ignore lint/suspicious/noControlCharactersInRegex: a report is an escape sequence
const REPORTS = /\x1b\]7777;.*?\x07/g;

function baseEnv(): Record<string, string> {
  const kept = Object.entries(process.env).filter(([name]) => /^(PATH|HOME|TMPDIR|SystemRoot)$/i.test(name));
  return { ...Object.fromEntries(kept), TERM: 'xterm-256color', LANG: 'C.UTF-8' };
}

/** A program in a real pseudo-terminal. */
export class Pty extends Screen {
  readonly #pty: IPty;
  readonly #facts: { pid?: number; exit?: Exit; error?: string } = {};

  constructor(file: string, args: string[], options: PtyOptions) {
    super(options, false);
    this.#pty = spawn(process.execPath, [SUPERVISOR, file, ...args], {
      cols: this.xterm.cols,
      rows: this.xterm.rows,
      cwd: options.cwd ?? process.cwd(),
      env: { ...baseEnv(), ...options.env },
    });
    this.#pty.onData((data) => {
      this.show(data);
      if (data.includes('\x07')) this.output = this.output.replace(REPORTS, '');
    });
    // Shells ask the terminal questions, and wait for the answers.
    this.xterm.onData((answer) => this.#pty.write(answer));
    this.xterm.parser.registerOscHandler(REPORT_CODE, (json) => {
      Object.assign(this.#facts, JSON.parse(json));
      return true;
    });
  }

  /** Sends keys, or raw bytes. */
  type(input: string | Buffer): void {
    // It takes bytes too, though its types say otherwise.
    this.#pty.write(input as string);
  }

  async resize(columns: number, rows: number = this.xterm.rows): Promise<void> {
    await this.settled();
    this.xterm.resize(columns, rows);
    this.#pty.resize(columns, rows);
  }

  /** Sends a signal to the program alone. */
  async kill(signal: NodeJS.Signals): Promise<void> {
    process.kill(await vi.waitUntil(() => this.#facts.pid, 60_000), signal);
  }

  /** Waits until the program has ended and all its output is on the screen. */
  async exit(): Promise<Exit> {
    await this.waitFor(() => Boolean(this.#facts.exit ?? this.#facts.error));
    if (!this.#facts.exit) throw new Error(this.#facts.error);
    return this.#facts.exit;
  }

  /** Hangs up, which ends whatever still runs in the terminal. */
  close(): void {
    this.#pty.kill('SIGKILL');
  }
}

/** Starts a program in a pty, which is closed when the current test ends. */
export function openPty(file: string, args: string[] = [], options: PtyOptions = {}): Pty {
  const pty = new Pty(file, args, options);
  onTestFinished(() => pty.close());
  return pty;
}

/** Runs the text of an ES module in a pty. Its imports are resolved from `cwd`, so a package can import its own build. */
export function openNode(source: string, options?: PtyOptions): Pty {
  return openPty(process.execPath, ['--input-type=module', '--eval', source], options);
}
