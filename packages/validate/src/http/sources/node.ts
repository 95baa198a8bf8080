import type { IncomingMessage } from 'node:http';
import { aborted, alreadyRead, type ChunkSink, type Source } from './source.js';

function isEmptyObject(value: unknown): boolean {
  return typeof value === 'object' && value !== null && value.constructor === Object && Object.keys(value).length === 0;
}

export class NodeSource implements Source {
  readonly raw: IncomingMessage;
  readonly url: string;
  readonly mayHaveBody: boolean;
  readonly parsed: unknown;

  constructor(raw: IncomingMessage, body: unknown) {
    this.raw = raw;
    this.url = raw.url ?? '';
    // Express 4 sets `{}` where it parsed nothing, and a Fastify parser may hand the stream on.
    const unparsed = body === raw || (isEmptyObject(body) && !raw.readableEnded);
    this.parsed = unparsed ? undefined : body;
    const length = raw.headers['content-length'];
    // HTTP/2 needs no header to announce a body.
    const streamed = raw.headers['transfer-encoding'] !== undefined || raw.httpVersionMajor !== 1;
    this.mayHaveBody = length === undefined ? streamed || this.parsed !== undefined : length !== '0';
  }

  header(name: string): string | undefined {
    return this.raw.headers[name] as string | undefined;
  }

  pipe(sink: ChunkSink): () => void {
    const { raw } = this;
    if (raw.readableDidRead) throw alreadyRead();
    if (raw.destroyed && !raw.readableEnded) throw aborted();
    const write = (chunk: Buffer | string): void =>
      sink.write(typeof chunk === 'string' ? Buffer.from(chunk, raw.readableEncoding ?? 'utf8') : chunk);
    // HTTP/2 ends the stream of an aborted request as if it were whole.
    const end = (): void => (raw.aborted ? sink.fail(aborted()) : sink.end());
    const cut = (cause?: unknown): void => {
      if (!raw.readableEnded) sink.fail(aborted(cause));
    };
    if (raw.readableEnded) queueMicrotask(end);
    raw.on('data', write).on('end', end).on('error', cut).on('close', cut).resume();
    // The stream keeps flowing, so the rest is dropped unseen, and a client that is still sending gets its answer.
    return () => raw.off('data', write).off('end', end);
  }
}
