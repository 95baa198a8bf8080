import { sValidator } from '@hono/standard-validator';
import { standardSchemaResolver } from '@hookform/resolvers/standard-schema';
import { initTRPC } from '@trpc/server';
import { Hono } from 'hono';
import { createFormControl } from 'react-hook-form';
import { describe, expect, test, vi } from 'vitest';
import { schema } from '../index.js';
import { ru } from '../locales/ru.js';

const order = schema({ name: 'required|trim', 'rows.*.qty': 'required|int|min:1' });
const slowOrder = order.extend({ name: ['required|trim', async (name) => name !== 'taken' || 'Taken'] });
const good = { name: ' Ann ', rows: [{ qty: '2' }] };
const clean = { name: 'Ann', rows: [{ qty: 2 }] };
const bad = { name: 'Ann', rows: [{ qty: 0 }] };
const issue = { path: ['rows', 0, 'qty'], message: 'rows.0.qty must be at least 1.' };

test('the interface answers at once, unless a rule is async', async () => {
  expect(order['~standard']).toMatchObject({ version: 1, vendor: 'orgkit' });
  expect(order['~standard'].validate(good)).toStrictEqual({ value: clean });
  await expect(slowOrder['~standard'].validate(bad)).resolves.toMatchObject({ issues: [issue] });
});

test('a locale comes from with() or from libraryOptions', () => {
  expect(order.with({ locale: ru })['~standard'].validate(bad).issues[0].message).toMatch(/[а-я]/);
  expect(order['~standard'].validate(bad, { libraryOptions: { locale: ru } }).issues[0].message).toMatch(/[а-я]/);
});

test('it is a Standard JSON Schema', () => {
  const { jsonSchema } = order['~standard'];
  for (const io of ['input', 'output']) {
    expect(jsonSchema[io]({ target: 'draft-07' })).toEqual(order.toJSONSchema({ target: 'draft-07', io }));
  }
  expect(() => jsonSchema.input({ target: 'draft-04' })).toThrow('draft-04');
});

describe.each([
  ['sync', order],
  ['async', slowOrder],
])('a %s schema', (_, s) => {
  test('in Hono', async () => {
    const app = new Hono();
    for (const target of ['json', 'form', 'query']) {
      app.post(`/${target}`, sValidator(target, target === 'json' ? s : s.form()), (c) => c.json(c.req.valid(target)));
    }
    const post = (path, body, headers) => app.request(path, { method: 'POST', body, headers });
    const json = (data) => post('/json', JSON.stringify(data), { 'content-type': 'application/json' });
    const form = new URLSearchParams('name=Ann&rows[0][qty]=2');
    for (const response of [await json(good), await post('/form', form), await post(`/query?${form}`)]) {
      expect(await response.json()).toEqual(clean);
    }
    const refusal = await json(bad);
    expect([refusal.status, await refusal.json()]).toMatchObject([400, { error: [issue] }]);
  });

  test('in tRPC', async () => {
    const { router, procedure } = initTRPC.create();
    const caller = router({ echo: procedure.input(s).query(({ input }) => input) }).createCaller({});
    expect(await caller.echo(good)).toEqual(clean);
    await expect(caller.echo(bad)).rejects.toMatchObject({
      code: 'BAD_REQUEST',
      message: expect.stringContaining(issue.message),
    });
  });

  test('in React Hook Form', async () => {
    const [onValid, onInvalid] = [vi.fn(), vi.fn()];
    for (const defaultValues of [good, bad]) {
      await createFormControl({ defaultValues, resolver: standardSchemaResolver(s) }).handleSubmit(
        onValid,
        onInvalid,
      )();
    }
    expect(onValid.mock.calls.map(([data]) => data)).toEqual([clean]);
    expect(onInvalid.mock.calls.map(([errors]) => errors.rows[0].qty.message)).toEqual([issue.message]);
  });
});
