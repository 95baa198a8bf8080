import { once } from 'node:events';
import { createServer } from 'node:http';
import http2 from 'node:http2';
import { connect } from 'node:net';
import { gzipSync } from 'node:zlib';
import { createAdaptorServer } from '@hono/node-server';
import { sValidator } from '@hono/standard-validator';
import Express from 'express';
import Fastify from 'fastify';
import { Hono } from 'hono';
import { afterAll, beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import { schema } from '../../index.js';
import { express, fastify, type Problem, problem, RequestError, validateRequest } from '../index.js';

const JSON_TYPE = 'application/json';
const FORM = 'application/x-www-form-urlencoded';
const MULTIPART = 'multipart/form-data';

const order = schema({
  name: 'required|trim',
  page: 'int',
  'tags.*': 'string',
  'rows.*.qty': 'required|int|min:1',
  avatar: 'file',
  'docs.*': 'file|mime:txt',
});
const show = (data) =>
  JSON.stringify(data, (_, value) => (value instanceof File ? `${value.name}:${value.size}` : value));
const outcomes = [];

async function answer(request) {
  let body: Problem;
  try {
    const result = await validateRequest(order, request);
    if (result.ok) return [200, JSON_TYPE, show(result.data)];
    body = problem(result.errors);
  } catch (error) {
    outcomes.push(error);
    body = problem(error);
  }
  return [body.status, 'application/problem+json', JSON.stringify(body)];
}

async function onNode(request, response) {
  const [status, type, body] = await answer(request);
  response.writeHead(status, { 'content-type': type }).end(body);
}

function onExpress(...parsers) {
  const app = Express().all('/', ...parsers, express(order), (_, response) =>
    response.send(show(response.locals.data)),
  );
  return createServer(app);
}

async function onFastify(setUp) {
  const app = Fastify({ bodyLimit: 8_000_000 });
  setUp(app);
  app.addContentTypeParser('*', (_request, _payload, done) => done(null));
  app.all('/', { preValidation: fastify(order) }, (request) =>
    show(request.method === 'GET' ? request.query : request.body),
  );
  await app.ready();
  return app.server;
}

function onHono() {
  const app = new Hono().all('/', async (c) => {
    const [status, type, body] = await answer(c.req.raw);
    return c.body(body, status, { 'content-type': type });
  });
  return createAdaptorServer({ fetch: app.fetch, overrideGlobalObjects: false });
}

async function listen(server) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();
  const url = `http://127.0.0.1:${port}/`;
  return {
    port,
    url,
    server,
    post: (type, body, { query = '', ...headers } = {}) =>
      fetch(url + query, {
        method: 'POST',
        body,
        headers: type ? { 'content-type': type, ...headers } : headers,
        duplex: 'half',
      }),
    close() {
      server.close();
      server.closeAllConnections?.();
    },
  };
}

async function listenInTest(server) {
  const site = await listen(server);
  onTestFinished(site.close);
  return site;
}

/** Sends the start of a request, and leaves the connection open. */
function begin({ port }, type, length, start) {
  const socket = connect(port, '127.0.0.1').setEncoding('utf8');
  socket.write(
    `POST / HTTP/1.1\r\nHost: localhost\r\nContent-Type: ${type}\r\nContent-Length: ${length}\r\n\r\n${start}`,
  );
  onTestFinished(() => socket.destroy());
  return socket;
}

const json = async (response) => (await response).json();
const expected = { name: 'Ann', page: 2, tags: ['a'], rows: [{ qty: 1 }, { qty: 3 }] };

// The third column says that the framework reads JSON itself, and so gives its own answer to a broken body.
describe.each([
  ['node:http', () => createServer(onNode), false],
  ['Express', () => onExpress(), false],
  ['Express with its parsers', () => onExpress(Express.json(), Express.urlencoded()), true],
  ['Express with nesting parsers', () => onExpress(Express.json(), Express.urlencoded({ extended: true })), true],
  ['Express with a raw parser', () => onExpress(Express.raw({ type: '*/*', limit: '8mb' })), true],
  ['Express with a text parser', () => onExpress(Express.text({ type: FORM })), false],
  ['Fastify', () => onFastify((app) => app.removeAllContentTypeParsers()), false],
  ['Fastify with its parsers', () => onFastify(() => {}), true],
  ['Hono', onHono, false],
])('%s', (_, create, parsesItself) => {
  let site: Awaited<ReturnType<typeof listen>>;
  beforeAll(async () => {
    site = await listen(await create());
  });
  afterAll(() => site.close());

  it('reads a query, JSON and a form alike', async () => {
    const form = 'name=+Ann&tags=a&rows[0][qty]=1&rows[99999999999][qty]=3';
    expect(await json(fetch(`${site.url}?${form}&page=2`))).toEqual(expected);
    expect(await json(site.post(FORM, form, { query: '?page=2&name=Bob&tags[]=z' }))).toEqual(expected);
    expect(await json(site.post(JSON_TYPE, JSON.stringify({ ...expected, x: 1 }), { query: '?page=9' }))).toEqual(
      expected,
    );
    expect(await json(site.post(undefined, undefined, { query: '?name=Ann' }))).toEqual({ name: 'Ann' });
    expect(await json(site.post(FORM, new Blob(['name=Ann']).stream()))).toEqual({ name: 'Ann' });
    expect(await json(site.post(FORM, gzipSync('name=Ann'), { 'content-encoding': 'gzip' }))).toEqual({ name: 'Ann' });
  });

  it('reads uploads', async () => {
    const form = new FormData();
    form.append('name', 'Аня');
    form.append('avatar', new File([], ''));
    form.append('docs', new File(['one'], 'отчёт.txt'));
    form.append('docs', new File(['x'.repeat(300_000)], '日本 "2".txt'));
    expect(await json(site.post(undefined, form))).toEqual({
      name: 'Аня',
      docs: ['отчёт.txt:3', '日本 "2".txt:300000'],
    });
  });

  it('answers bad data with a problem', async () => {
    const response = await site.post(FORM, 'name=Ann&rows[0][qty]=0');
    expect([response.status, response.headers.get('content-type')]).toEqual([
      422,
      expect.stringContaining('problem+json'),
    ]);
    const detail = expect.stringContaining('1');
    expect(await response.json()).toEqual({
      type: 'about:blank',
      title: 'Unprocessable Content',
      status: 422,
      detail,
      errors: [{ pointer: '#/rows/0/qty', field: 'rows.0.qty', rule: 'min', detail }],
    });
  });

  it('leaves prototypes alone', async () => {
    expect(await json(site.post(FORM, 'name=Ann&__proto__[x]=1&constructor[prototype][x]=1'))).toEqual({ name: 'Ann' });
    await site.post(JSON_TYPE, '{"name":"Ann","__proto__":{"x":1}}');
    expect({}.x).toBeUndefined();
  });

  it.each([
    ['broken JSON', 400, JSON_TYPE, '{"name":'],
    ['deep JSON', 400, JSON_TYPE, '['.repeat(5000) + ']'.repeat(5000)],
    ['a deep key', 400, FORM, `a${'[b]'.repeat(40)}=1`],
    [
      'a cut upload',
      400,
      `${MULTIPART}; boundary=B`,
      '--B\r\nContent-Disposition: form-data; name=a; filename=a\r\n\r\nx',
    ],
    ['no boundary', 400, MULTIPART, '--B--'],
    ['plain text', 415, 'text/plain', 'name=Ann'],
    ['an unknown charset', 415, `${MULTIPART}; boundary=B; charset=klingon`, '--B--'],
    ['too many fields', 413, FORM, 'a=1&'.repeat(10_001)],
    ['a large body', 413, JSON_TYPE, '{}'.padEnd(5_000_000)],
  ])('refuses %s, and lives on', async (_, status, type, body) => {
    expect((await site.post(type, body)).status).toBe(status);
    expect(await json(fetch(`${site.url}?name=Ann`))).toEqual({ name: 'Ann' });
  });

  if (parsesItself) return;

  it('refuses a body that unzips too large', async () => {
    const response = site.post(JSON_TYPE, gzipSync(Buffer.alloc(10_000_000)), { 'content-encoding': 'gzip' });
    expect(await json(response)).toMatchObject({
      status: 413,
      detail: expect.stringContaining('unzipped'),
      errors: [],
    });
  });

  it('refuses a large body before it is sent', async () => {
    expect((await once(begin(site, JSON_TYPE, 5_000_000, ''), 'data'))[0]).toMatch(/^HTTP\/1.1 413/);
  });

  it('refuses a wrong Content-Length', async () => {
    expect((await once(begin(site, JSON_TYPE, 5, '{"name":"Ann"}'), 'data'))[0]).toMatch(/^HTTP\/1.1 400/);
    expect((await once(begin(site, JSON_TYPE, 99, '{"name":"Ann"}').end(), 'data'))[0]).toMatch(/^HTTP\/1.1 400/);
  });

  it('lives on when a client leaves', async () => {
    const socket = begin(
      site,
      `${MULTIPART}; boundary=B`,
      999,
      '--B\r\nContent-Disposition: form-data; name=a\r\n\r\nx',
    );
    const [request] = await once(site.server, 'request');
    socket.destroy();
    await new Promise((resolve) => request.on('close', resolve));
    expect(await json(fetch(`${site.url}?name=Ann`))).toEqual({ name: 'Ann' });
  });
});

it.each([
  ['node:http', () => createServer(onNode)],
  ['node:http, before reading starts', () => createServer((request) => request.on('close', () => answer(request)))],
  ['Hono', onHono],
])('rejects when the client leaves: %s', async (_, create) => {
  const site = await listenInTest(create());
  const socket = begin(site, JSON_TYPE, 99, '{');
  await once(site.server, 'request');
  outcomes.length = 0;
  socket.destroy();
  await vi.waitUntil(() => outcomes.length > 0, 60_000);
  expect(outcomes[0]).toBeInstanceOf(RequestError);
  expect(outcomes[0].message).toMatch(/aborted/);
});

it('says so when other code has drained the body', async () => {
  const site = await listenInTest(
    createServer((request, response) => request.resume().on('end', () => onNode(request, response))),
  );
  expect((await json(site.post(JSON_TYPE, '{}'))).detail).toMatch(/already read/);
});

it('reads a stream that was set to text, behind a parser that left {}', async () => {
  const server = createServer((request, response) =>
    onNode(Object.assign(request.setEncoding('utf8'), { body: {} }), response),
  );
  expect(await json((await listenInTest(server)).post(JSON_TYPE, '{"name":"é"}'))).toEqual({ name: 'é' });
});

it('takes the files that a parser left in the body', async () => {
  const body = { name: 'Ann', page: null, avatar: Buffer.from('abc'), docs: [new File(['one'], 'a.txt')] };
  const server = createServer((request, response) => onNode(Object.assign(request, { body }), response));
  const response = (await listenInTest(server)).post(`${MULTIPART}; boundary=B`, '--B--');
  expect(await json(response)).toEqual({ name: 'Ann', avatar: 'blob:3', docs: ['a.txt:3'] });
});

it('reads HTTP/2, where no header announces a body', async () => {
  const client = http2.connect((await listenInTest(http2.createServer(onNode))).url);
  onTestFinished(() => client.destroy());
  const get = client.request({ ':path': '/?name=Bob' });
  const post = client.request({ ':method': 'POST', 'content-type': JSON_TYPE }).end('{"name":"Ann"}');
  expect([String(await get.toArray()), String(await post.toArray())]).toEqual(['{"name":"Bob"}', '{"name":"Ann"}']);
});

describe("an app's own rules", () => {
  const paging = schema({ page: 'int|default:1' });
  const owned = schema(
    { name: 'required|mine' },
    {
      validators: {
        async mine(value, _, { context }) {
          if (value === 'error') throw new Error('database is down');
          if (value === 'nothing') throw undefined;
          return value === context.user;
        },
      },
    },
  );
  const context = async (request) => ({ user: request.headers['x-user'] });

  function inExpress() {
    const app = Express();
    const keep = (_, response, next) => {
      response.locals.query = response.locals.data;
      next();
    };
    app.post('/', express(paging, { from: 'query' }), keep, express(owned, { context }), (_, response) =>
      response.json([response.locals.query, response.locals.data]),
    );
    return createServer(app.use((error, _request, response, _next) => response.status(503).send(error.message)));
  }

  async function inFastify() {
    const app = Fastify().setErrorHandler((error, _, reply) => reply.code(503).send(error.message));
    const preValidation = [fastify(paging, { from: 'query' }), fastify(owned, { context })];
    await app.post('/', { preValidation }, (request) => [request.query, request.body]).ready();
    return app.server;
  }

  it.each([inExpress, inFastify])('get their context, and throw to the error handler: %o', async (create) => {
    const site = await listenInTest(await create());
    const send = (name) => site.post(JSON_TYPE, JSON.stringify({ name }), { 'x-user': 'ann', query: '?page=3' });
    expect(await json(send('ann'))).toEqual([{ page: 3 }, { name: 'ann' }]);
    expect((await send('bob')).status).toBe(422);
    expect(await (await send('error')).text()).toBe('database is down');
    expect((await send('nothing')).status).toBe(503);
  });
});

it("serves Hono's own parsers as a Standard Schema", async () => {
  const app = new Hono()
    .get('/', sValidator('query', order.form()), (c) => c.json(c.req.valid('query')))
    .post('/', sValidator('form', order.form()), (c) => c.json(c.req.valid('form')))
    .put('/', sValidator('json', order), (c) => c.json(c.req.valid('json')));
  const site = await listenInTest(createAdaptorServer({ fetch: app.fetch, overrideGlobalObjects: false }));
  const form = 'name=Ann&page=2&tags=a&rows[0][qty]=1&rows[1][qty]=3';
  const put = { method: 'PUT', headers: { 'content-type': JSON_TYPE }, body: JSON.stringify(expected) };
  const answers = [fetch(`${site.url}?${form}`), site.post(FORM, form), fetch(site.url, put)];
  expect(await Promise.all(answers.map(json))).toEqual([expected, expected, expected]);
  expect((await site.post(FORM, 'page=x')).status).toBe(400);
});
