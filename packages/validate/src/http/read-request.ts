import { isForm } from '../values/kinds.js';
import { readBody } from './bodies/index.js';
import type { Form } from './form.js';
import { type Limits, type ReadOptions, resolveLimits } from './options.js';
import { mergeQuery, readQuery } from './query.js';
import { type AnyRequest, sourceOf } from './sources/index.js';
import type { Source } from './sources/source.js';

/** The body that is to be read, or `undefined` if there is none. */
export function bodyOf(source: Source, from: ReadOptions['from'], limits: Limits): Promise<unknown> | undefined {
  return from !== 'query' && source.mayHaveBody ? readBody(source, limits) : undefined;
}

/** What a schema is given: JSON alone, a form with the query, or else the query. */
export function inputOf(source: Source, body: unknown, from: ReadOptions['from'], limits: Limits): unknown {
  if (from === 'body') return body === undefined ? new URLSearchParams() : body;
  if (body === undefined) return readQuery(source.url, limits);
  return isForm(body) ? mergeQuery(body as Form, readQuery(source.url, limits), limits) : body;
}

/**
 * Reads a request for a schema or a `Validation`: the value of a JSON body, a `FormData` for a multipart body, and
 * otherwise a `URLSearchParams`. It rejects with `RequestError` if the request cannot be read.
 */
export async function readRequest(request: AnyRequest, options: ReadOptions = {}): Promise<unknown> {
  const limits = resolveLimits(options);
  const source = sourceOf(request);
  return inputOf(source, await bodyOf(source, options.from, limits), options.from, limits);
}
