import type { Io } from '@org/gcli';

/**
 * Keeps a check's exit code true if its report cannot be written. Otherwise `check … | head` would exit with 0 though
 * records failed, and a full disk with 1 though none did.
 */
export function holdExitCode(verdict: number, { stdout }: Io): void {
  if (stdout !== process.stdout) return;
  process.stdout.once('error', ({ code }: NodeJS.ErrnoException) => {
    process.once('exit', () => {
      process.exitCode = code === 'EPIPE' || code === 'ECONNRESET' ? verdict : 2;
    });
  });
}
