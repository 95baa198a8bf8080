import { expect, test, vi } from 'vitest';
import { addFilter, addFilters, apply, DefinitionError, FilterError, filtration, pipeline } from '../index.js';
import { customFilters } from '../internal.js';

test('a custom filter gets its arguments as text, under any spelling', () => {
  addFilter('wrapIn', (value, [left, right]) => `${left}${value}${right}`);
  expect(apply(' a ', 'trim|WRAP_IN:1,"|"')).toBe('1a|');
  expect(() => apply('a', 'wrapInn')).toThrow('Did you mean "wrapIn"?');
});

test('a custom name wins over a built-in one, and a pipeline keeps what it was built with', () => {
  const before = pipeline('rtrim:a,b');
  expect(apply('xab', 'rtrim:a,b')).toBe('x');
  const { version } = customFilters();
  addFilter('rtrim', (_, args) => args);
  expect(customFilters().version).toBeGreaterThan(version);
  expect(apply('xab', 'rtrim:a,b')).toEqual(['a', 'b']);
  expect(before('xab')).toBe('x');
});

test('FilterError is a failure, and any other error passes through', () => {
  addFilters({
    refuse: () => {
      throw new FilterError('Not today.');
    },
    crash: () => {
      throw new RangeError('bug');
    },
  });
  expect(() => apply(1, 'refuse')).toThrow(expect.objectContaining({ filter: 'refuse', message: 'Not today.' }));
  expect(filtration({ a: 'refuse' }).run({ a: 1 }).issues).toEqual([
    { field: 'a', path: ['a'], rule: 'refuse', message: 'Not today.' },
  ]);
  expect(() => filtration({ a: 'crash' }).run({ a: 1 })).toThrow(RangeError);
  expect(new FilterError().message).toBe('The value is not valid.');
});

test('a parent that a filter turns into null has no children', () => {
  addFilter('nothing', () => null);
  expect(filtration({ a: 'nothing', 'a.b': 'trim' }).run({ a: { b: 1 } })).toEqual({ ok: true, data: { a: null } });
});

test.each([
  ['', String],
  ['_', String],
  ['a|b', String],
  ['a b', String],
  [5, String],
  ['ok', 'text'],
  ['ok', async () => 1],
])('refuses addFilter(%j, %s)', (name, filter) => {
  expect(() => addFilter(name, filter)).toThrow(DefinitionError);
});

test('addFilters adds nothing if one is refused', () => {
  expect(() => addFilters({ good: String, 'b:d': String })).toThrow(DefinitionError);
  expect(customFilters().byName.has('good')).toBe(false);
});

test('two copies of the package share their filters and errors', async () => {
  vi.resetModules();
  const copy = await import('../index.js');
  expect(copy.FilterError).not.toBe(FilterError);
  copy.addFilter('fromCopy', () => {
    throw new copy.FilterError('No.');
  });
  expect(filtration({ a: 'fromCopy' }).run({ a: 1 }).ok).toBe(false);
});
