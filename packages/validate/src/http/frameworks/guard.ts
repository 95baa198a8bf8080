import type { Context, Schema } from '../../index.js';
import { resolveLimits } from '../options.js';
import { type Problem, problem } from '../problem.js';
import { bodyOf, inputOf } from '../read-request.js';
import { RequestError } from '../request-error.js';
import { type AnyRequest, sourceOf } from '../sources/index.js';
import { localeFor, type RequestOptions } from '../validate-request.js';

export const PROBLEM_TYPE = 'application/problem+json; charset=utf-8';

/** Options of `express` and `fastify`. */
export interface HookOptions<Incoming> extends Omit<RequestOptions, 'context'> {
  /** What custom rules see as `ctx.context`, or a function of the request that gives it. */
  context?: Context | ((request: Incoming) => Context | Promise<Context>) | undefined;
}

type Verdict<Output> = { problem: Problem } | { problem?: undefined; data: Output; hadBody: boolean };

/** Judges requests for a framework. It rejects only with what the app's own code threw. */
export function guard<Output, Incoming extends AnyRequest>(
  schema: Schema<Output, unknown>,
  options: HookOptions<Incoming>,
): (request: Incoming) => Promise<Verdict<Output>> {
  const limits = resolveLimits(options);
  return async (request) => {
    const source = sourceOf(request);
    let body: unknown;
    let input: unknown;
    try {
      body = await bodyOf(source, options.from, limits);
      input = inputOf(source, body, options.from, limits);
    } catch (error) {
      if (error instanceof RequestError) return { problem: problem(error) };
      throw error;
    }
    const context = typeof options.context === 'function' ? await options.context(request) : options.context;
    const result = await schema.validateAsync(input, { locale: localeFor(source, options), context });
    return result.ok ? { data: result.data, hadBody: body !== undefined } : { problem: problem(result.errors) };
  };
}

/** A framework takes `undefined` or `'route'` for "go on", so what was thrown must be an object. */
export function asError(thrown: unknown): Error {
  return typeof thrown === 'object' && thrown !== null ? (thrown as Error) : new Error(String(thrown));
}
