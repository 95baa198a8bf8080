import type { Io, OutputStream } from '@org/goutil/internal/terminal';

/** The size of a terminal, in characters. */
export interface TerminalSize {
  columns: number;
  rows: number;
}

/** Whether the stream is a terminal that understands cursor movement. */
export function canRedraw(stream: OutputStream, env: Io['env']): boolean {
  return stream.isTTY === true && env.TERM !== 'dumb';
}

/** Whether the terminal can show symbols such as `✔`, `━` and `⠋`. If not, use ASCII. */
export function supportsUnicode(env: Io['env']): boolean {
  if (env.TERM === 'linux' || env.TERM === 'dumb') return false;
  if (process.platform === 'win32') return Boolean(env.WT_SESSION || env.TERM_PROGRAM || env.TERM || env.ConEmuTask);
  // Containers often set no locale at all, while the terminal that shows them is a modern one.
  const locale = env.LC_ALL || env.LC_CTYPE || env.LANG;
  return !locale || /utf-?8/i.test(locale);
}

/** The size of the terminal right now, or 80 by 24 if it tells none. A change makes the stream emit `resize`. */
export function terminalSize(stream: OutputStream): TerminalSize {
  // Node updates the size on SIGWINCH, which a synchronous loop keeps it from seeing, and has no public way to ask.
  try {
    (stream as { _refreshSize?(): void })._refreshSize?.();
  } catch {
    // The terminal has hung up, so the last known size will do.
  }
  return { columns: stream.columns || 80, rows: stream.rows || 24 };
}
