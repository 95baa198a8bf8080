import type { CallOptions } from '../engine/run.js';
import type { Locale } from '../messages/locale.js';
import type { Context } from '../rules/custom.js';
import { chooseLocale } from './language.js';
import { type ReadOptions, resolveLimits } from './options.js';
import { bodyOf, inputOf } from './read-request.js';
import { type AnyRequest, sourceOf } from './sources/index.js';
import type { Source } from './sources/source.js';

/** Options of `validateRequest`. */
export interface RequestOptions extends ReadOptions {
  /** What `Accept-Language` chooses from, besides English. With no match, the schema's own locale applies. */
  locales?: readonly Locale[] | undefined;
  /** What custom rules see as `ctx.context`. */
  context?: Context | undefined;
}

export function localeFor(source: Source, { locales }: Pick<RequestOptions, 'locales'>): Locale | undefined {
  return locales && chooseLocale(source.header('accept-language'), locales);
}

/** Reads a request and validates its data. It rejects with `RequestError` if the request cannot be read. */
export async function validateRequest<Result>(
  schema: { validateAsync(input: unknown, options?: CallOptions): Promise<Result> },
  request: AnyRequest,
  options: RequestOptions = {},
): Promise<Result> {
  const limits = resolveLimits(options);
  const source = sourceOf(request);
  const input = inputOf(source, await bodyOf(source, options.from, limits), options.from, limits);
  return await schema.validateAsync(input, { locale: localeFor(source, options), context: options.context });
}
