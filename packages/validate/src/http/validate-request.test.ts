import { expect, it } from 'vitest';
import { schema } from '../index.js';
import { express, fastify, problem, validateRequest } from './index.js';

const speaking = (code) => ({ code, messages: { required: code } });
const locales = ['zh-CN', 'zh-TW', 'pt-BR', 'pt-PT', 'sr-Latn'].map(speaking);
const search = schema({ q: 'required' }, { locale: speaking('own') });
const ENGLISH = 'q is required.';

it.each([
  ['zh-tw', 'zh-TW'],
  ['zh', 'zh-CN'],
  ['zh-HK', 'zh-TW'],
  ['zh-Hans-HK', 'zh-CN'],
  ['pt-PT', 'pt-PT'],
  ['pt-AO', 'pt-BR'],
  ['sr', 'sr-Latn'],
  ['de, zh;q=0.8, en;q=0.5', 'zh-CN'],
  ['zh; q=0.4, en-GB;q=0.5', ENGLISH],
  ['en-US,zh', ENGLISH],
  ['zh;q=0', 'own'],
  ['*, de-x, ;;, zh;q=.., __proto__', 'own'],
  [undefined, 'own'],
])('answers Accept-Language %s in %s', async (header, message) => {
  const request = new Request('http://localhost/', { headers: header && { 'accept-language': header } });
  expect((await validateRequest(search, request, { locales })).errors.one()).toBe(message);
});

it('hands the context to rules, and keeps one that is bound', async () => {
  const mine = schema({ q: [(value, _, { context }) => value === context.user] });
  const request = new Request('http://localhost/?q=ann');
  expect((await validateRequest(mine, request, { context: { user: 'ann' } })).ok).toBe(true);
  expect((await validateRequest(mine, request, { context: { user: 'bob' } })).ok).toBe(false);
  expect((await validateRequest(mine.with({ context: { user: 'ann' } }), { raw: request })).ok).toBe(true);
});

it('points at any key, and at the root', () => {
  const strict = schema({ a: 'int' }, { unknown: 'reject' });
  const pointers = (input) => problem(strict.validate(input).errors).errors.map(({ pointer }) => pointer);
  expect(pointers({ 'a/b~c d': 1, '\ud800': 1 })).toEqual(['#/a~1b~0c%20d', '#/%EF%BF%BD']);
  expect(pointers('text')).toEqual(['#']);
});

it("makes no problem of the server's own error", () => {
  expect(() => problem(new Error('password is hunter2'))).toThrow(TypeError);
});

it.each([express, fastify])('refuses bad options when the route is built', (adapter) => {
  expect(() => adapter(search, { limits: { body: '1mb' } })).toThrow(/"body" must be a number/);
});
