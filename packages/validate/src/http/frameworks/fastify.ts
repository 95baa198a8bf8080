import type { IncomingMessage } from 'node:http';
import type { Http2ServerRequest } from 'node:http2';
import type { Schema } from '../../index.js';
import { asError, guard, type HookOptions, PROBLEM_TYPE } from './guard.js';

interface FastifyRequest {
  raw: IncomingMessage | Http2ServerRequest;
  headers: IncomingMessage['headers'];
  method: string;
  body: unknown;
  query: unknown;
}

interface FastifyReply {
  code(status: number): unknown;
  type(contentType: string): unknown;
  send(...payload: never[]): unknown;
}

type Hook = (request: FastifyRequest, reply: FastifyReply, done: (error?: Error) => void) => void;

/** A `preValidation` hook of Fastify that puts the clean data in `request.body` (or `query`), or else answers with a `problem`. */
export function fastify<Incoming extends FastifyRequest = FastifyRequest>(
  schema: Schema<unknown, unknown>,
  options: HookOptions<Incoming> = {},
): Hook {
  const judge = guard(schema, options);
  const { from } = options;
  // With a callback, the handler runs only if `done` is called, even when the answer is slow or never arrives.
  return (request, reply, done) => {
    judge(request as Incoming)
      .then((verdict) => {
        if (verdict.problem) {
          reply.code(verdict.problem.status);
          reply.type(PROBLEM_TYPE);
          reply.send(JSON.stringify(verdict.problem) as never);
          return;
        }
        const readQuery = from === 'query' || (from === undefined && !verdict.hadBody);
        if (readQuery) request.query = verdict.data;
        // The handler of a POST looks in `body`, also when this request had none.
        if (!readQuery || (from === undefined && !['GET', 'HEAD'].includes(request.method)))
          request.body = verdict.data;
        done();
      })
      .catch((error) => done(asError(error)));
  };
}
