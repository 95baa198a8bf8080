import { expect, test } from 'vitest';
import { filtration } from '../index.js';

const run = (rules, data) => filtration(rules).run(data);

test('copies what it changes, and keeps the rest', () => {
  const input = Object.freeze({ name: ' ann ', tags: Object.freeze(['A', null]), same: { a: 'x' }, other: {} });
  const { data } = run({ name: 'trim|ucFirst', 'tags.*': 'lower', 'same.a': 'trim', 'gone.a': 'trim' }, input);
  expect(data).toStrictEqual({ name: 'Ann', tags: ['a', null], same: { a: 'x' }, other: {} });
  expect(data.same).toBe(input.same);
  expect(data.other).toBe(input.other);
});

test.each([
  [{ 'ids.*': 'int', ids: 'strToArray' }, { ids: '1,2' }, { ids: [1, 2] }],
  [{ '*.id': 'int' }, [{ id: '1' }, {}], [{ id: 1 }, {}]],
  [{ 'prices.*': 'float' }, { prices: { tea: '1.5' } }, { prices: { tea: 1.5 } }],
  [
    { age: 'int', '*': 'trim' },
    { age: ' 1', name: ' a' },
    { age: 1, name: 'a' },
  ],
  [{ 'row.1': 'int', 'row.9': 'int' }, { row: ['1', '2'] }, { row: ['1', 2] }],
  [{ 'v1\\.0': 'int' }, { 'v1.0': '3' }, { 'v1.0': 3 }],
  [{ constructor: 'trim', 'toString.a': 'trim' }, {}, {}],
  [{}, 5, 5],
])('%j on %j', (rules, input, data) => {
  expect(run(rules, input)).toEqual({ ok: true, data });
});

test('reports each failure once, at its path', () => {
  expect(
    run(
      { 'rows.*.qty': 'int', 'rows.0.qty': 'int', ids: 'strToArray', 'ids.*': 'int' },
      { rows: [{ qty: 'x' }], ids: 5 },
    ),
  ).toEqual({
    ok: false,
    issues: [
      {
        field: 'rows.0.qty',
        path: ['rows', 0, 'qty'],
        rule: 'toInt',
        message: 'rows.0.qty must be an integer for the filter toInt.',
      },
      { field: 'ids', path: ['ids'], rule: 'strToArray', message: 'ids must be text for the filter strToArray.' },
    ],
  });
});

test.each([
  [{ 'tags.*': 'escapeHtml' }, { tags: '<b>' }, 'array', 'tags must be a list or an object.'],
  [{ 'user.bio': 'escapeHtml' }, { user: ['<b>'] }, 'object', 'user must be an object.'],
  [{ a: 'trim' }, null, 'object', 'input must be an object.'],
])('%j fails on a parent of the wrong kind', (rules, input, rule, message) => {
  expect(run(rules, input).issues).toMatchObject([{ rule, message }]);
});

test('changes no prototype, and keeps that of a class', () => {
  const { data } = run({ '*.a': 'trim' }, JSON.parse('{"__proto__":{"a":" x "}}'));
  expect(Object.getPrototypeOf(data)).toBe(Object.prototype);
  expect(JSON.stringify(data)).toBe('{"__proto__":{"a":"x"}}');
  class User {
    get name() {
      return ' ann ';
    }
  }
  const user = run({ name: 'trim' }, new User()).data;
  expect(user).toBeInstanceOf(User);
  expect(user.name).toBe('ann');
});

test('a mistake names its field', () => {
  expect(() => filtration({ 'a.*': 'trm' })).toThrow(
    expect.objectContaining({
      field: 'a.*',
      message: 'Bad filter "trm" of field "a.*": There is no such filter. Did you mean "trim"?',
    }),
  );
  expect(() => filtration('trim')).toThrow('takes an object');
});
