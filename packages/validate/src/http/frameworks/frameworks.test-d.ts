import Express, { type Request, type RequestHandler, type Response } from 'express';
import Fastify, { type FastifyRequest } from 'fastify';
import { Hono } from 'hono';
import { expectTypeOf, it } from 'vitest';
import { schema } from '../../index.js';
import { express, fastify, validateRequest } from '../index.js';

const cart = schema({ qty: 'required|int' });

it('types the data for the next Express handler, and fits beside any other', () => {
  const app = Express();
  app.post('/', Express.json(), express(cart), (request, response) => {
    expectTypeOf(response.locals.data).toEqualTypeOf<{ qty: number }>();
    expectTypeOf(request.query).toBeObject();
  });
  app.post('/:id', express(cart), (request, response) => response.send(request.params.id));
  app.post('/', express(cart), (_: Request, response: Response) => response.send(response.locals.other));
  app.use(express(cart, { context: (request: Request) => ({ ip: request.ip }) }));
  expectTypeOf(express(cart)).toExtend<RequestHandler>();
});

it('fits the hooks of Fastify', () => {
  const app = Fastify();
  app.addHook('preValidation', fastify(cart, { context: (request: FastifyRequest) => ({ ip: request.ip }) }));
  app.post<{ Body: { qty: number } }>('/', { preValidation: [fastify(cart)] }, async (request) => request.body.qty);
  app.post(
    '/',
    { preValidation: fastify(cart, { context: (request) => ({ host: request.headers.host }) }) },
    (request) => {
      expectTypeOf(request.url).toBeString();
      return validateRequest(cart, request);
    },
  );
});

it("gives the schema's result", () => {
  new Hono().post('/', async (c) => {
    const result = await validateRequest(cart, c.req.raw);
    if (result.ok) expectTypeOf(result.data).toEqualTypeOf<{ qty: number }>();
  });
});
