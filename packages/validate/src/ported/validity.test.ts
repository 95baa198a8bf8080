// The examples of validity's documentation.
import { expect, test } from 'vitest';
import { addValidator, field, schema, val, validateStruct } from '../index.js';

test('ValidateMap lists the rules that failed', () => {
  const user = schema({ username: ['String', 'required', 'between:4,30'], email: ['String', 'email'] });
  expect(user.validate({ username: 'al', email: 'x' }).errors.rules()).toEqual({
    username: ['between'],
    email: ['email'],
  });
  expect(user.validate({ username: 'connor' }).ok).toBe(true);
});

test('arguments may have spaces around them', () => {
  const user = schema({ username: ['String', 'required', 'between: 4, 30'] });
  expect(['abc', 'abcd', 'a'.repeat(31), undefined].map((username) => user.is({ username }))).toEqual([
    false,
    true,
    false,
    false,
  ]);
});

test('ValidateStructTags, with | for " and "', () => {
  class TestStructTags {
    @field('between:2,10|email') foo = 'a@b.co';
    @field('digits:3') bar = 123;
    baz = 1.5;
  }
  expect(validateStruct(new TestStructTags()).data).toEqual({ foo: 'a@b.co', bar: 123 });
  const wrong = Object.assign(new TestStructTags(), { foo: 'abc', bar: 0 });
  expect(validateStruct(wrong).errors.rules()).toEqual({ foo: ['email'], bar: ['digits'] });
});

test('the results hold converted values, without those that are extraneous or failed', () => {
  const numbers = schema({ whole: ['Int'], part: ['Float'], text: ['String'], broken: ['Int'] });
  const { ok, passed } = numbers.validate({ whole: '1', part: '1.5', text: 'a', broken: 'x', extra: 1 });
  expect({ ok, passed }).toEqual({ ok: false, passed: { whole: 1, part: 1.5, text: 'a' } });
});

test.each([
  [['accepted'], ['yes', 'on', true, 1], ['no', undefined]],
  [
    ['Int', 'between:4,30'],
    ['4', 30],
    ['3', '1000'],
  ],
  [['Float', 'min:1.5', 'max:2'], ['1.5'], [1.4, '2.1']],
  [
    ['Int', 'digits_between:2,3'],
    [10, '999'],
    [9, 1000],
  ],
  [['String', 'min:2', 'max:3'], ['10'], ['9', '1000']],
])('%j', (rules, good, bad) => {
  expect([...good, ...bad].filter((value) => val(value, rules).ok)).toEqual(good);
});

test('a validator of your own is found in snake case, and gets its arguments as text', () => {
  addValidator('SomethingSilly', (value, [suffix]) => value === `silly${suffix}`);
  const silly = schema({ someString: ['String', 'required', 'something_silly:String'] });
  expect([{ someString: 'sillyString' }, { someString: 'silly' }, {}].map((data) => silly.is(data))).toEqual([
    true,
    false,
    false,
  ]);
});
