import { aborted, alreadyRead, type ChunkSink, type Source } from './source.js';

export class FetchSource implements Source {
  readonly raw: Request;
  readonly url: string;
  readonly mayHaveBody: boolean;
  readonly parsed: undefined;

  constructor(raw: Request) {
    this.raw = raw;
    this.url = raw.url;
    this.mayHaveBody = raw.body !== null;
  }

  header(name: string): string | undefined {
    return this.raw.headers.get(name) ?? undefined;
  }

  pipe(sink: ChunkSink): () => void {
    const { bodyUsed, signal } = this.raw;
    const body = this.raw.body as ReadableStream<Uint8Array>;
    if (bodyUsed || body.locked) throw alreadyRead();
    if (signal.aborted) throw aborted(signal.reason);
    const reader = body.getReader();
    const abort = (): void => sink.fail(aborted(signal.reason));
    signal.addEventListener('abort', abort);

    async function pump(): Promise<void> {
      for (let next = await reader.read(); !next.done; next = await reader.read()) sink.write(next.value);
      sink.end();
    }
    pump()
      .catch((cause) => sink.fail(aborted(cause)))
      .finally(() => signal.removeEventListener('abort', abort));
    // Cancelling would close the connection on some servers, before they can answer.
    return () => reader.releaseLock();
  }
}
