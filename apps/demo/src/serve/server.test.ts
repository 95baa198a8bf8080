import { readFileSync } from 'node:fs';
import { get } from 'node:http';
import { expect, test } from 'vitest';
import { example, orgkit } from '../../test/sandbox.js';
import { serve } from '../../test/served.js';

const ADA = { name: ' Ada ', email: 'ADA@example.com', age: '36' };
const CLEAN = { name: 'Ada', email: 'ada@example.com', age: 36, plan: 'free' };
const PNG = Buffer.from('89504e470d0a1a0a0000000d49484452', 'hex');
const JSON_TYPE = { 'content-type': 'application/json' };

async function post(url, body, headers = {}) {
  const response = await fetch(url, { method: 'POST', body, headers });
  return { status: response.status, body: await response.json() };
}

test('POST /validate takes JSON, urlencoded and multipart', async () => {
  const url = `${await serve()}validate`;
  const accepted = { status: 200, body: { ok: true, data: CLEAN } };
  expect(await post(url, JSON.stringify(ADA), JSON_TYPE)).toEqual(accepted);
  expect(await post(url, new URLSearchParams(ADA))).toEqual(accepted);
  const form = new FormData();
  for (const entry of Object.entries(ADA)) form.set(...entry);
  form.set('avatar', new File([PNG], 'a.png', { type: 'image/png' }));
  expect((await post(url, form)).body.data).toEqual({
    ...CLEAN,
    avatar: { name: 'a.png', type: 'image/png', size: 16 },
  });
  form.set('avatar', new File(['text'], 'a.png', { type: 'image/png' }));
  expect(await post(url, form)).toMatchObject({ status: 422, body: { errors: [{ field: 'avatar', rule: 'image' }] } });
  expect((await post(url, '{', JSON_TYPE)).status).toBe(400);
});

test.for([
  ['fr, ru;q=0.8', /[а-я]/],
  ['en;q=0.1, ru', /[а-я]/],
  ['zh-Hant-HK', /為必填|必須|欄位|請/],
  ['en-GB', /is required/],
  ['fr', /\p{Script=Han}/u],
])('Accept-Language %s picks the messages, and --locale is the fallback', async ([language, words]) => {
  const { body } = await post(`${await serve('--locale', 'zh-CN')}validate`, '{}', {
    ...JSON_TYPE,
    'accept-language': language,
  });
  expect(body.errors[0].detail).toMatch(words);
});

test('POST /check checks a whole file', async () => {
  const url = `${await serve('-r', example('people.rules.yaml'))}check?name=`;
  const { body } = await post(`${url}p.csv`, readFileSync(example('people-with-mistakes.csv')));
  expect(body).toMatchObject({ total: 8, valid: 3, invalid: 5, omitted: 0, notes: [] });
  expect(body.errors[0]).toMatchObject({ line: 3, field: 'email', rule: 'email' });
  expect(await post(`${url}p.json`, 'x'.repeat(1e6))).toMatchObject({
    status: 400,
    body: { detail: expect.stringContaining('p.json:1:') },
  });
  expect((await post(`${url}p.xlsx`, 'x')).status).toBe(415);
});

test('it answers only what it has, and only under a loopback name', async () => {
  const url = await serve();
  const policy = (await fetch(url)).headers.get('content-security-policy');
  expect(policy).toContain("script-src 'self';");
  expect(policy).not.toContain('unsafe');
  expect((await fetch(`${url}package.json`)).status).toBe(404);
  expect((await fetch(`${url}validate`)).headers.get('allow')).toBe('POST');
  const foreign = await new Promise((done) => get(`${url}form.json`, { headers: { host: 'example.com' } }, done));
  expect(foreign.resume().statusCode).toBe(403);
});

test('a port that is taken is reported', async () => {
  const { port } = new URL(await serve());
  expect(await orgkit(`serve --port ${port}`)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('already in use'),
  });
});
