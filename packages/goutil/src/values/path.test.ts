import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { getPath, setPath, splitPath } from '../index.js';

test('splitPath splits at dots that are not escaped', () => {
  expect(splitPath('a')).toEqual(['a']);
  expect(splitPath('a.*.b')).toEqual(['a', '*', 'b']);
  expect(splitPath('v1\\.0.a\\b')).toEqual(['v1.0', 'a\\b']);
});

test('getPath reads own properties and class getters only', () => {
  class Base {
    get id() {
      return 7;
    }
    method() {}
  }
  class User extends Base {}
  expect(getPath({ rows: [{ sku: 'A' }] }, 'rows.0.sku')).toBe('A');
  expect(getPath({ 'a.b': [1] }, ['a.b', 0])).toBe(1);
  expect(getPath(new User(), 'id')).toBe(7);
  for (const holder of [new User(), {}, Object.create(null), runInNewContext('({})'), 'text', null]) {
    for (const path of ['method', 'constructor', '__proto__', 'length', 'a.b'])
      expect(getPath(holder, path)).toBeUndefined();
  }
});

test('setPath makes the objects on its way', () => {
  const data = { rows: [{ sku: 'A' }], text: 'x', none: null };
  for (const path of ['rows.0.qty', 'text.a', 'none.a', ['new', 'a.b']]) setPath(data, path, 1);
  expect(data).toEqual({ rows: [{ sku: 'A', qty: 1 }], text: { a: 1 }, none: { a: 1 }, new: { 'a.b': 1 } });
});

test('setPath changes no prototype', () => {
  const data = {};
  setPath(data, '__proto__.x', 1);
  setPath(data, 'constructor.prototype.x', 1);
  expect({}.x).toBeUndefined();
  expect(JSON.stringify(data)).toBe('{"__proto__":{"x":1},"constructor":{"prototype":{"x":1}}}');
});
