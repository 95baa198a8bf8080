import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Schema } from '../../index.js';
import { asError, guard, type HookOptions, PROBLEM_TYPE } from './guard.js';

type Handler<Locals> = (
  request: IncomingMessage,
  response: ServerResponse & { locals: Locals },
  next: (error?: unknown) => void,
) => void;

/** The first signature fits any route. From the second, Express infers `res.locals.data` for the handlers that follow. */
type Middleware<Output> = Handler<object> & Handler<{ data: Output }>;

/** An Express middleware that puts the clean data in `res.locals.data`, or else answers with a `problem`. */
export function express<Output, Incoming extends IncomingMessage = IncomingMessage>(
  schema: Schema<Output, unknown>,
  options: HookOptions<Incoming> = {},
): Middleware<Output> {
  const judge = guard(schema, options);
  const middleware: Handler<object> = (request, response, next) => {
    judge(request as Incoming)
      .then((verdict) => {
        if (!verdict.problem) {
          Object.assign(response.locals, { data: verdict.data });
          next();
        } else if (!response.headersSent) {
          response.statusCode = verdict.problem.status;
          response.setHeader('content-type', PROBLEM_TYPE).end(JSON.stringify(verdict.problem));
        }
      })
      .catch((error) => next(asError(error)));
  };
  return middleware;
}
