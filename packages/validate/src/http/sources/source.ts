import { RequestError } from '../request-error.js';

/** Takes a body piece by piece. Any method may be called after `fail`, which then ignores it. */
export interface ChunkSink {
  write(chunk: Uint8Array): void;
  end(): void;
  fail(error: unknown): void;
}

/** What Node's and Fetch's requests have in common. */
export interface Source {
  /** The request itself, without any framework's wrapper. */
  readonly raw: object;
  readonly url: string;
  /** False if the request is sure to have no body. */
  readonly mayHaveBody: boolean;
  /** The body as a framework's parser left it, if one ran. */
  readonly parsed: unknown;
  /** The value of a header, by its lower-case name. */
  header(name: string): string | undefined;
  /** Sends the body to the sink, and returns a function that stops doing so but leaves the connection open. */
  pipe(sink: ChunkSink): () => void;
}

export function aborted(cause?: unknown): RequestError {
  return new RequestError(400, 'The request was aborted before its body was complete.', { cause });
}

export function alreadyRead(): RequestError {
  return new RequestError(400, 'The body was already read by something else on the server, which did not keep it.');
}
