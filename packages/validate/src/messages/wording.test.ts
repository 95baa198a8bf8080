import { expect, test } from 'vitest';
import { onBothEngines } from '../../test/engines.js';
import { addMessages, DefinitionError, schema, Validation } from '../index.js';
import { en } from '../locales/en.js';
import { ru } from '../locales/ru.js';

const messagesOf = (s, input, options) => s.validate(input, options).errors.issues.map(({ message }) => message);

onBothEngines('messages', ({ schema }) => {
  test.each([
    [{ minLen: 'rule', a: 'field', 'a.minLen': 'both' }, 'both'],
    [{ minLen: 'rule', a: 'field' }, 'field'],
    [{ min_length: 'rule', b: 'other' }, 'rule'],
    [{ 'a.MINLEN': 'both' }, 'both'],
    [{ a: { min_len: 'both', required: 'other' } }, 'both'],
    [{ a: ['required:other', 'minLength:at: both'] }, 'at: both'],
    [{ a: { required: 'other' }, minLen: 'rule' }, 'rule'],
    [{ a: ({ field, rule, args, label, value }) => [field, rule, args, label, value].join() }, 'a,minLen,3,a,x'],
  ])('%j is looked up', (messages, expected) => {
    expect(messagesOf(schema({ a: 'minLen:3' }, { messages }), { a: 'x' })).toEqual([expected]);
  });

  test.each([
    ['{field} {0} {1} {args} {value}', 'Age 1 5 1, 5 9'],
    ['%d to %v, %s', '1 to 5, %s'],
    ['{2} {nope} 100%', '{2} {nope} 100%'],
    ['{0:year|years} {1:year|years}', 'year years'],
  ])('%s is filled in', (between, expected) => {
    const s = schema({ a: 'between:1,5' }, { messages: { between }, labels: { a: 'Age' } });
    expect(messagesOf(s, { a: 9 })).toEqual([expected]);
  });

  test('substituted text is never expanded again', () => {
    const s = schema({ a: 'eq:{value}%s' }, { messages: { eq: '{field} {0} {value}' }, labels: { a: '{0}$&' } });
    expect(messagesOf(s, { a: '{field}' })).toEqual(['{0}$& {value}%s {field}']);
  });

  test('{value} shows any value', () => {
    const cycle = [];
    cycle.push(cycle);
    const s = schema({ '*': 'email' }, { messages: { email: '{value}' } });
    const shown = messagesOf(s, [Symbol('s'), [1n], Object.create(null), new Date(0), cycle, () => {}]);
    expect(shown).toEqual(['Symbol(s)', '["1"]', '{}', '1970-01-01T00:00:00.000Z', 'object', 'function']);
  });

  test('a field may hold *, and one item wins over it', () => {
    const labels = { 'r.*.a': 'A', 'r.1.a': 'Second' };
    const s = schema({ 'r.*.a': 'int' }, { labels, messages: { 'r.*.a.int': '{field}!', 'r.2.a.int': 'Third' } });
    expect(messagesOf(s, { r: Array(4).fill({ a: 'x' }) })).toEqual(['A!', 'Second!', 'Third', 'A!']);
    const anyField = schema({ 'r.*': 'int' }, { messages: { int: 'Any', '*.1': 'Second' } });
    expect(messagesOf(anyField, { r: ['x', 'x', 'x'] })).toEqual(['Any', 'Second', 'Any']);
  });

  test('{other} is the label of a referenced field, or its path', () => {
    const s = schema({ '*.a': 'requiredWith:*.b,*.c', '*.b': 'safe', '*.c': 'safe' }, { labels: { '*.b': 'B' } });
    expect(messagesOf(s, [{ b: 1 }, { b: 1 }])).toEqual(
      [0, 1].map((n) => `${n}.a is required when B or ${n}.c is given.`),
    );
  });

  test('a size message says what was measured', () => {
    const s = schema({ '*': 'min:2' });
    expect(messagesOf(s, [1, 'a'])).toEqual(['0 must be at least 2.', '1 must have at least 2 characters.']);
    expect(messagesOf(schema('array|max:1'), [1, 2])).toEqual(['input must have at most 1 item.']);
  });

  test('a message that a rule returns is a template, and yields to the tables', () => {
    const validators = { odd: { validate: () => '{field} wants {0}', message: 'registered' } };
    expect(messagesOf(schema('odd:3', { validators }), 1)).toEqual(['input wants 3']);
    expect(messagesOf(schema('odd:3', { validators, messages: { odd: 'table' } }), 1)).toEqual(['table']);
  });

  test('a nested schema keeps its words, unless the outer one names the field', () => {
    const inner = schema({ a: 'int', b: 'int' }, { labels: { a: 'A', b: 'B' }, messages: { int: '{field} inner' } });
    const outer = schema({ n: inner, c: 'int' }, { labels: { 'n.b': 'Outer B' }, messages: { int: '{field} outer' } });
    expect(messagesOf(outer, { n: { a: 'x', b: 'x' }, c: 'x' })).toEqual(['A inner', 'Outer B inner', 'c outer']);
  });

  test("the call's locale wins over the schema's, call by call", () => {
    const s = schema({ a: 'required' }, { locale: ru });
    const said = [undefined, en, undefined].map((locale) => messagesOf(s, {}, { locale })[0]);
    expect(said.map((message) => /[а-я]/.test(message))).toEqual([true, false, true]);
  });
});

test("the order of sources: a locale's custom, the schema, addMessages, the locale", () => {
  const plain = schema({ a: 'slug' }, { locale: ru });
  const own = schema({ a: 'slug' }, { messages: { 'a.slug': 'schema {field}' }, labels: { a: 'A' } });
  expect(messagesOf(plain, { a: '!' })[0]).toMatch(/[а-я]/);
  addMessages({ 'a.slug': 'first' });
  addMessages({ 'a.slug': 'global' });
  expect(messagesOf(plain, { a: '!' })).toEqual(['global']);
  expect(messagesOf(own, { a: '!' })).toEqual(['schema A']);
  const locale = { ...ru, labels: { a: 'Я' }, custom: { slug: 'custom {field}' } };
  expect(messagesOf(own, { a: '!' }, { locale })).toEqual(['custom Я']);
});

test.each([
  { messages: { a: 1 } },
  { messages: { a: ['no colon'] } },
  { messages: { a: { int: 1 } } },
  { labels: { a: {} } },
])('%j is refused when the schema is built', (options) => {
  expect(() => schema({ a: 'int' }, options)).toThrow(DefinitionError);
});

test('a language tag in the place of a locale is named as the mistake', () => {
  const s = schema({ a: 'int' });
  expect(() => s.validate({ a: 'x' }, { locale: 'ru' })).toThrow(/Option "locale" must be a locale/);
  expect(() => s.with({ locale: 'ru' })).toThrow(/Option "locale" must be a locale/);
});

test('a rule may be registered with a message function', () => {
  const never = () => false;
  const message = ({ label, args, value }) => `${label} ${args} ${value}`;
  const s = schema({ a: 'odd:x' }, { validators: { odd: { validate: never, message } }, labels: { a: 'A' } });
  expect([1, 2].flatMap((a) => messagesOf(s, { a }, { locale: ru }))).toEqual(['A x 1', 'A x 2']);
  for (const words of ['first', 'second']) {
    const v = new Validation({ a: 1 }).addValidator('odd', never, { message: () => words }).stringRule('a', 'odd');
    expect([v.validate(), v.errors.one()]).toEqual([false, words]);
  }
});
