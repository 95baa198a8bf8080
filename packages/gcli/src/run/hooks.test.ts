import { expect, test } from 'vitest';
import { createApp } from '../index.js';
import { runApp } from '../testing.js';

function observed() {
  const log = [];
  const app = createApp({ name: 'app' })
    .add({ name: 'ok', run: () => log.push('run') && 3 })
    .add({ name: 'fail', run: () => Promise.reject(new Error('boom')) })
    .on('before', async ({ path }) => log.push(`before ${path}`))
    .on('after', ({ code }) => log.push(`after ${code}`))
    .on('error', ({ error, path }) => log.push(`error ${path}: ${error.message}`))
    .on('notFound', ({ name, suggestions }) => log.push(`notFound ${name}: ${suggestions}`));
  return { app, log };
}

test('middleware wraps the handler, between the events', async () => {
  const { app, log } = observed();
  for (const name of ['outer', 'inner']) {
    app.use(async (_, next) => {
      log.push(name);
      const code = await next();
      log.push(`${name} ${code}`);
    });
  }
  expect((await runApp(app, ['ok'])).code).toBe(3);
  expect(log).toEqual(['before ok', 'outer', 'inner', 'run', 'inner 3', 'outer 3', 'after 3']);
});

test.for([
  [['fail'], ['before fail', 'error fail: boom']],
  [['ok', 'x'], ['error ok: Unexpected argument "x".']],
  [['fial'], ['notFound fial: fail']],
  [['ok', '-h'], []],
])('the events of %j', async ([argv, events]) => {
  const { app, log } = observed();
  await runApp(app, argv);
  expect(log).toEqual(events);
});

test.for([
  ['skip the handler', () => {}, 'ok', 0],
  ['replace the code', async (_, next) => (await next()) + 1, 'ok', 4],
  ['pass an error on', async (_, next) => void (await next()), 'fail', 1],
  ['catch an error', (_, next) => next().catch(() => {}), 'fail', 0],
  [
    'catch an error in a block',
    async (_, next) => {
      try {
        await next();
      } catch {}
    },
    'fail',
    0,
  ],
  ['forget to wait, and keep the code', (_, next) => void next(), 'ok', 3],
  ['forget to wait, and keep the error', (_, next) => void next(), 'fail', 1],
])('middleware can %s', async ([, middleware, name, code]) => {
  expect((await runApp(observed().app.use(middleware), [name])).code).toBe(code);
});

test("a listener's own error is printed after the one that it was told about", async () => {
  const { app } = observed();
  app.on('error', () => Promise.reject(new Error('log is full')));
  expect(await runApp(app, ['fail'])).toMatchObject({ code: 1, stderr: 'error: boom\nerror: log is full\n' });
});

test('an unknown event is a mistake', () => {
  expect(() => createApp().on('notfound', () => {})).toThrow('Did you mean "notFound"?');
});
