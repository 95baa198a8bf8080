import { sValidator } from '@hono/standard-validator';
import { standardSchemaResolver } from '@hookform/resolvers/standard-schema';
import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec';
import { initTRPC } from '@trpc/server';
import { Hono } from 'hono';
import { createFormControl } from 'react-hook-form';
import { expectTypeOf, test } from 'vitest';
import { anyOf, type InferInput, schema } from '../index.js';

const cart = schema({ qty: 'required|int', note: 'string' });
type Cart = { qty: number; note?: string };

test('every schema fits the specification, with its own types', () => {
  expectTypeOf(cart).toExtend<StandardSchemaV1>();
  expectTypeOf(cart).toExtend<StandardJSONSchemaV1>();
  expectTypeOf(anyOf(cart, schema('int'))).toExtend<StandardSchemaV1 & StandardJSONSchemaV1>();
  expectTypeOf<StandardSchemaV1.InferOutput<typeof cart>>().toEqualTypeOf<Cart>();
  expectTypeOf<StandardSchemaV1.InferInput<typeof cart>>().toEqualTypeOf<InferInput<typeof cart>>();
});

test('Hono, tRPC and React Hook Form see the output type', () => {
  new Hono().post('/', sValidator('form', cart.form()), (c) => {
    expectTypeOf(c.req.valid('form')).toEqualTypeOf<Cart>();
    return c.body(null);
  });
  initTRPC
    .create()
    .procedure.input(cart)
    .query(({ input }) => {
      expectTypeOf(input).toEqualTypeOf<Cart>();
    });
  createFormControl({ resolver: standardSchemaResolver(cart) }).handleSubmit((data) => {
    expectTypeOf(data).toEqualTypeOf<Cart>();
  });
});
