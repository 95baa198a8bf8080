import type { Errors } from '../index.js';
import { RequestError } from './request-error.js';

/** The body of an error response, as RFC 9457 describes it. Send it as `application/problem+json`. */
export interface Problem {
  type: string;
  title: string;
  status: 400 | 413 | 415 | 422;
  detail: string;
  /** One for each issue. `pointer` is a JSON Pointer in its URI form, such as `#/items/2/qty`. */
  errors: { pointer: string; field: string; rule: string; detail: string }[];
}

const TITLES = {
  400: 'Bad Request',
  413: 'Content Too Large',
  415: 'Unsupported Media Type',
  422: 'Unprocessable Content',
};

function pointerTo(path: readonly PropertyKey[]): string {
  // The trip through UTF-8 mends a lone surrogate, which no URI can hold.
  const keys = path.map((key) => Buffer.from(String(key)).toString().replaceAll('~', '~0').replaceAll('/', '~1'));
  return ['#', ...keys.map(encodeURIComponent)].join('/');
}

function describe(status: Problem['status'], detail: string, errors: Problem['errors']): Problem {
  return { type: 'about:blank', title: TITLES[status], status, detail, errors };
}

/** The answer to a request that failed its rules (status 422), or that could not be read. */
export function problem(cause: Errors | RequestError): Problem {
  if (cause instanceof RequestError) return describe(cause.status, cause.message, []);
  // Any other error is the server's own, and its words are not for a client.
  if (!Array.isArray(cause?.issues))
    throw new TypeError('problem() takes the errors of a result, or a RequestError.', { cause });
  const errors = cause.issues.map(({ path, field, rule, message }) => ({
    pointer: pointerTo(path),
    field,
    rule,
    detail: message,
  }));
  return describe(422, errors[0]?.detail ?? '', errors);
}
