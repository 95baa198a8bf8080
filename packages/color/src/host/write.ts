import type { OutputStream } from '@org/goutil/internal/terminal';

/** Writes text. If the reader has gone (`| head -1`), that does not become an uncaught error. */
export function writeQuietly(stream: OutputStream, text: string): void {
  // The callback runs before the stream emits the error.
  stream.write(text, (error?: NodeJS.ErrnoException | null) => {
    if (error?.code === 'EPIPE' && stream.listenerCount('error') === 0) stream.on('error', () => {});
  });
}
