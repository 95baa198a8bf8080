import { PassThrough, Writable } from 'node:stream';
import { Screen, type Size } from './screen.js';

type Env = Record<string, string | undefined>;
type TerminalOutput = Writable & { isTTY: boolean; columns: number; rows: number };
type TerminalInput = PassThrough & { isTTY: boolean; isRaw: boolean; setRawMode(raw: boolean): void };

interface FakePipes {
  io: { stdin: PassThrough; stdout: Writable; stderr: Writable; env: Env };
  /** What has been written to each stream so far. */
  written: { stdout: string; stderr: string };
}

function sink(take: (text: string) => void): Writable {
  return new Writable({
    write(chunk, _encoding, done): void {
      take(String(chunk));
      done();
    },
  });
}

/** Streams that claim to be a terminal, for tests inside the process. Both outputs draw on one screen. */
export class FakeTerminal extends Screen {
  readonly io: { stdin: TerminalInput; stdout: TerminalOutput; stderr: TerminalOutput; env: Env };

  constructor(options: Size & { env?: Env }) {
    super(options, true);
    const output = (): TerminalOutput =>
      Object.assign(
        sink((text) => this.show(text)),
        { isTTY: true, columns: this.xterm.cols, rows: this.xterm.rows },
      );
    const stdin: TerminalInput = Object.assign(new PassThrough(), {
      isTTY: true,
      isRaw: false,
      setRawMode(raw: boolean): void {
        stdin.isRaw = raw;
      },
    });
    const env = { TERM: 'xterm-256color', LANG: 'C.UTF-8', ...options.env };
    this.io = { stdin, stdout: output(), stderr: output(), env };
  }

  /** Sends keys, or raw bytes, as one chunk. */
  type(input: string | Buffer): void {
    this.io.stdin.write(input);
  }

  async resize(columns: number, rows: number = this.xterm.rows): Promise<void> {
    await this.settled();
    this.xterm.resize(columns, rows);
    const outputs = [this.io.stdout, this.io.stderr].map((stream) => Object.assign(stream, { columns, rows }));
    for (const stream of outputs) stream.emit('resize');
  }
}

/** A terminal inside the process. Pass its `io` to the code under test. */
export function fakeTerminal(options: Size & { env?: Env } = {}): FakeTerminal {
  return new FakeTerminal(options);
}

/** Streams that are no terminal. Given `stdin`, the input is that text and then ends; otherwise it stays open. */
export function fakePipes({ stdin, env = {} }: { stdin?: string; env?: Env } = {}): FakePipes {
  const written = { stdout: '', stderr: '' };
  const collect = (name: keyof typeof written): Writable =>
    sink((text) => {
      written[name] += text;
    });
  const input = new PassThrough();
  if (stdin !== undefined) input.end(stdin);
  return { io: { stdin: input, stdout: collect('stdout'), stderr: collect('stderr'), env }, written };
}
