import type { IncomingMessage } from 'node:http';
import type { Http2ServerRequest } from 'node:http2';
import { FetchSource } from './fetch.js';
import { NodeSource } from './node.js';
import type { Source } from './source.js';

type RawRequest = IncomingMessage | Http2ServerRequest | Request;

/** A request of Node or Fetch, or a framework's wrapper that holds one as `raw`. */
export type AnyRequest = RawRequest | { raw: RawRequest; body?: unknown };

export function sourceOf(request: AnyRequest): Source {
  const { raw: inner } = Object(request) as { raw?: unknown };
  for (const raw of [request, inner] as Partial<IncomingMessage & Request>[]) {
    if (typeof raw?.on === 'function' && raw.headers) {
      return new NodeSource(raw as IncomingMessage, (request as { body?: unknown }).body);
    }
    if (typeof raw?.headers?.get === 'function') return new FetchSource(raw as Request);
  }
  throw new TypeError('Expected a request: an IncomingMessage of Node, or a Request of Fetch.');
}
