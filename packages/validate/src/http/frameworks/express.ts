import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Schema } from '../../index.js';
import { asError, guard, type HookOptions, PROBLEM_TYPE } from './guard.js';

type Middleware<Incoming, Output> = (
  request: Incoming,
  response: ServerResponse & { locals: { data?: Output } },
  next: (error?: unknown) => void,
) => void;

/** An Express middleware that puts the clean data in `res.locals.data`, or else answers with a `problem`. */
export function express<Output, Incoming extends IncomingMessage = IncomingMessage>(
  schema: Schema<Output, unknown>,
  options: HookOptions<Incoming> = {},
): Middleware<IncomingMessage, Output> {
  const judge = guard(schema, options);
  return (request, response, next) => {
    judge(request as Incoming)
      .then((verdict) => {
        if (!verdict.problem) {
          response.locals.data = verdict.data;
          next();
        } else if (!response.headersSent) {
          response.statusCode = verdict.problem.status;
          response.setHeader('content-type', PROBLEM_TYPE).end(JSON.stringify(verdict.problem));
        }
      })
      .catch((error) => next(asError(error)));
  };
}
