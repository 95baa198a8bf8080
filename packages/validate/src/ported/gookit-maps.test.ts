// The examples of gookit/validate's documentation that work on maps and single values.
import { afterEach, expect, test } from 'vitest';
import {
  addFilter,
  addFilters,
  addMessages,
  addValidator,
  addValidators,
  config,
  FilterError,
  resetConfig,
  Validation,
  val,
} from '../index.js';
import { zhCN } from '../locales/zh-CN.js';

afterEach(resetConfig);

function checked(v, scene) {
  v.validate(scene);
  return v;
}

function mapExample(data) {
  const v = new Validation(data);
  v.addRule('name', 'required');
  v.addRule('name', 'minLen', 7);
  v.addRule('age', 'max', 99);
  v.addRule('age', 'min', 1);
  v.addRule('email', 'email');
  v.stringRule('age', 'required|int|min:1|max:99');
  v.stringRule('name', 'required|minLen:7');
  v.stringRule('tags', 'required|slice|minlen:1');
  v.stringRule('tags.*', 'required|string|min_len:7');
  return v.withScenes({ create: ['name', 'email'], update: ['name'] });
}

test('validate a map', () => {
  const data = { name: 'inhere', age: 100, oldSt: 1, newSt: 2, email: 'some@email.com', tags: ['go', 'php', 'java'] };
  expect(checked(mapExample(data)).errors.rules()).toEqual({
    name: ['minLen'],
    age: ['max'],
    'tags.0': ['minLen'],
    'tags.1': ['minLen'],
    'tags.2': ['minLen'],
  });
  const good = { name: 'in here', age: 99, email: data.email, tags: ['haskell'] };
  expect(checked(mapExample({ ...data, ...good })).safeData()).toEqual(good);
  expect(checked(mapExample({ ...data, name: good.name }).atScene('create')).safeData()).toEqual({
    name: good.name,
    email: good.email,
  });
});

test('quick methods: a map, JSON, query values and one value', () => {
  const made = [
    new Validation({ key: 'val' }),
    Validation.fromJSON('{"key":"val"}'),
    new Validation(new URLSearchParams('key=val')),
  ];
  for (const v of made) expect(checked(v.stringRule('key', 'required')).safeData()).toEqual({ key: 'val' });
  expect(val('xyz@mail.com', 'required|email')).toEqual({ ok: true, data: 'xyz@mail.com' });
  expect(val('xyz', 'required|email').errors.rules()).toEqual({ input: ['email'] });
});

test('errors as JSON, with and without StopOnError', () => {
  const json = (stopOnError) => {
    const v = new Validation(
      { field1: '-', field2: 0 },
      { stopOnError, messages: { minLen: 'msg0', alpha: 'msg1', min: 'msg2' } },
    );
    const { errors } = checked(v.stringRules({ field1: 'minLen:2|alpha', field2: 'min:1' }));
    expect(errors.empty()).toBe(false);
    return JSON.stringify(errors);
  };
  expect(json(true)).toBe('{"field1":{"minLen":"msg0"}}');
  expect(json(false)).toBe('{"field1":{"minLen":"msg0","alpha":"msg1"},"field2":{"min":"msg2"}}');
});

test('language messages, for one validation and for all', () => {
  const said = (options) => checked(new Validation({}, options).stringRule('name', 'required')).errors.one();
  expect([said({ locale: zhCN }), said()]).toEqual(['name不能为空。', 'name is required.']);
  config({ locale: zhCN });
  expect(said()).toBe('name不能为空。');
});

test('global messages, and those of one validation', () => {
  const make = () => new Validation({ name: 'inhere' }).stringRule('name', 'required|string|minLen:7|maxLen:15');
  addMessages({ minLength: 'OO! {field} min length is %d' });
  expect(checked(make()).errors.one()).toBe('OO! name min length is 7');
  const own = make().withMessages({ minLength: 'unused', 'name.minLen': 'OO! username min length is %d' });
  expect(checked(own).errors.one()).toBe('OO! username min length is 7');
});

test('WithMessages and WithTranslates', () => {
  const v = new Validation({ pwd: 3 }).stringRules({ name: 'required', pwd: 'range:5,9' });
  v.withMessages({ required: 'oh! {field} is required', range: 'oh! {field} must be in the range %d - %d' });
  v.withTranslates({ name: 'Username', pwd: 'Password' });
  expect(checked(v).errors.messages()).toEqual({
    name: ['oh! Username is required'],
    pwd: ['oh! Password must be in the range 5 - 9'],
  });
});

test('SetMessage, and a message for each field', () => {
  const v = new Validation({}).withMessages({
    'name.required': 'error message 1',
    'email.required': 'error message 2',
  });
  v.addRule('nick', 'required').setMessage('error message');
  v.addRule('name,email', 'required');
  expect(checked(v).errors.messages()).toEqual({
    nick: ['error message'],
    name: ['error message 1'],
    email: ['error message 2'],
  });
});

test('global and temporary validators', () => {
  addValidator('myCheck0', (value) => value > 0);
  addValidators({ myCheck1: (value) => value > 1 });
  const run = (n) => {
    const v = new Validation({ n }, { validators: { myFunc4: (value) => value > 3 } }).addValidator(
      'myFunc3',
      (value) => value > 2,
    );
    return checked(v.stringRule('n', 'myCheck0|myCheck1|myFunc3|myFunc4')).errors.issues[0]?.rule;
  };
  expect([0, 1, 2, 3, 4].map(run)).toEqual(['myCheck0', 'myCheck1', 'myFunc3', 'myFunc4', undefined]);
  expect(() => val(1, 'myFunc3')).toThrow(/no rule or filter/);
});

test('global and temporary filters, which may fail', () => {
  const refuse = () => {
    throw new FilterError('no number');
  };
  addFilter('myToIntFilter0', () => 1);
  addFilters({ myToIntFilter1: () => 1 });
  const make = (options) =>
    new Validation({ a: 'x', b: 'y' }, options).filterRules({ a: 'myToIntFilter0', b: 'myToIntFilter1' });
  expect(checked(make()).safeData()).toEqual({ a: 1, b: 1 });
  const own = checked(make({ customFilters: { myToIntFilter1: refuse } }).addFilter('myToIntFilter0', () => 2));
  expect([own.filteredData(), own.errors.one()]).toEqual([{ a: 2 }, 'no number']);
});

test('StringRule, StringRules and FilterRule', () => {
  const v = new Validation({ name: ' INHERE ', age: '12', email: ' Tom@Example.COM ', ids: '1,2', id: '7' });
  v.stringRule('name', 'required|string|minLen:6').filterRule('name', 'trim|lower');
  v.stringRule('age', 'required|int|min:12', 'toInt');
  v.stringRule('email', 'required|min_len:6', 'trim|email|lower');
  v.filterRule('ids', 'str2arr:,').filterRule('id', 'int');
  expect(checked(v).safeData()).toEqual({ name: 'inhere', age: 12, email: 'tom@example.com', ids: ['1', '2'], id: 7 });
  const rules = { name: 'required|string|min:12', age: 'required|int|min:12' };
  expect(checked(new Validation({ name: '99', age: 12 }).stringRules(rules)).errors.rules()).toEqual({ name: ['min'] });
});

test('AddRule with a text argument, and requiredIf', () => {
  const v = new Validation({ name: 'a', username: 'tom' });
  v.addRule('name', 'min_len', '2');
  v.addRule('password', 'requiredIf', 'username', 'tom');
  expect(checked(v).errors.rules()).toEqual({ name: ['minLen'], password: ['requiredIf'] });
});

test.each([
  ['int', 2, 2.5],
  ['int:2', 2, 1],
  ['int:2,12', 12, 13],
  ['isString', 'a', 1],
  ['string:5', 'abcde', 'abcd'],
  ['string:5,12', 'abcde', 'a'.repeat(13)],
  ['bool', 'off', 'never'],
  ['in:a,b', 'a', 'c'],
  ['contains:b', 'abc', 'ac'],
  ['ends_with:c', 'abc', 'cab'],
  ['isDate', '2018-10-25', '2018-10-32'],
  ['isIntString', '10', '1.5'],
  ['isNumber', '10', '-1'],
  ['isDataURI', 'data:image/gif;base64,R0lGODlh', 'R0lGODlh'],
])('the rule %s', (rules, good, bad) => {
  expect([val(good, rules).ok, val(bad, rules).ok]).toEqual([true, false]);
});
