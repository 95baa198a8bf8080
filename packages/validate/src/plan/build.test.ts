import { describe, expect, test } from 'vitest';
import { fails, table } from '../../test/tables.js';
import { DefinitionError, rule, schema } from '../index.js';

table('rule strings', [
  [' required | between : 1 , 3 ', 4, fails('input:between')],
  ['in:"a,b", c', 'a,b', 'a,b'],
  ['in:"a|b"|len:3', 'a|b', 'a|b'],
  ['in:5",6"', '6"', '6"'],
  ['default:http://x/a,b', undefined, 'http://x/a,b'],
  ['default:" a|b "', undefined, ' a|b '],
  ['strToArray:,', 'a,b', ['a', 'b']],
  ['contains:a"b|len:3', 'a"b', 'a"b'],
  ...['min_len:2', 'minlen:2', 'MIN_LENGTH:2'].map((rules) => [rules, 'a', fails('input:minLen')]),
  ['isEmail', 'a', fails('input:email')],
  ['is_int', '1', 1],
  ['isNumber', '1.5', fails('input:num')],
  ['', 1, 1],
]);

table('regexes', [
  ['regex:^(a|b)$|upper', 'b', 'B'],
  ['regex:^[|(]$|len:1', '|', '|'],
  ['regex:^a\\|b$|upper', 'a|b', 'A|B'],
  ['regex:^\\p{L}.$', 'é😀', 'é😀'],
  ['regex:^a\\-b$', 'a-b', 'a-b'],
  ['regex:/^a|b$/i|lower', 'B', 'b'],
  [{ '*': 'regex:/a/g' }, ['a', 'a'], ['a', 'a']],
  [{ '*': [/a/g] }, ['a', 'a'], ['a', 'a']],
]);

table('the array form', [
  [['regex:^a$|^b$', 'upper'], 'b', 'B'],
  [['required|trim', /^a$/], ' b ', fails('input:regex')],
  [[rule('in', 'a,b', ' c|')], ' c|', ' c|'],
  [[rule('in', 1, 2)], '2', 2],
  [['int', rule('between', 1, 3)], '4', fails('input:between')],
  [[rule('regex', /^a$/i)], 'A', 'A'],
  [[rule('default', { a: [1] })], undefined, { a: [1] }],
  [[rule('after', new Date('2024-01-01T12:00:00Z'))], '2024-01-01T11:00:00Z', fails('input:afterDate')],
  [[rule('substr', 1, 2)], 'abcd', 'bc'],
]);

function messageOf(build) {
  try {
    build();
  } catch (error) {
    expect(error).toBeInstanceOf(DefinitionError);
    return error.message;
  }
  return expect.unreachable('no DefinitionError');
}

describe('a mistake names its field and its rule as written', () => {
  // The last rule of each string is the wrong one.
  // biome-ignore format: a table
  test.each([
    'requird', 'isRequired', 'constructor', '__proto__', 'required:1', 'email:x', 'trimStrings:1',
    'min', 'MIN_len:x', 'minLen:-1', 'minLen:1.5', 'min:1,2', 'between:1', 'between:3,1', 'int:3,1', 'string:a',
    'gt:x', 'range:2,1', 'multipleOf:0', 'intEq:1.5', 'digits:x', 'decimal:2,1', 'stringLength', 'substr:x',
    'in', 'eq', 'int|in:a', 'bool|eq:maybe', 'startsWith', 'alpha:latin', 'uuid:9', 'after:soon', 'maxSize:big',
    'file|max:2048', 'int|distinct', 'bool|port', 'default:a|default:b', 'int|string', 'array|Object', 'int|email',
    'default', 'int|default:x', 'in:a,b|default:c', 'minLen:3|default:a', 'array|default:a', 'object|default:[]',
    'regex', 'regex:(', 'regex:/(/i', 'notRegex:[',
    'eq_field:nope', 'eqField', 'requiredIf:other', 'requiredWith', 'requiredWith:other,nope', 'gtField:list.*',
    'eqField:other.deep', 'eqField:list.x', 'excludeIf:price,1',
  ])('%s', (price) => {
    const message = messageOf(() => schema({ price, other: 'int', 'list.*': 'int' }));
    expect(message).toContain('price');
    expect(message).toContain(price.split('|').at(-1));
  });

  test.each([
    [{ price: 'MIN:1|toInt' }, 'price', 'MIN:1'],
    [{ 'list.*': 'excludeIf:a,1', a: 'int' }, 'list.*', 'excludeIf:a,1'],
    [{ 'list.*': 'confirmed' }, 'list.*', 'confirmed'],
    [{ aa: 'excludeIf:bb,1', bb: 'excludeIf:aa,1' }, 'aa', 'excludeIf:'],
    [{ 'list.*': 'int', 'list.name': 'int' }, 'list', '*'],
    [{ price: 'Int', 'price.net': 'int' }, 'price', 'Int'],
    [{ list: 'array', 'list.name': 'int' }, 'list', 'array'],
    [{ 'list.0': 'int' }, 'list.0', 'object'],
    [{ list: 'default:["x"]', 'list.*': 'int' }, 'list', 'default:["x"]'],
    [{ price: [rule('min', 'x')] }, 'price', 'min'],
    [{ 'price..net': 'int' }, 'price..net', 'empty key'],
    [{ [`price${'.a'.repeat(100)}`]: 'int' }, 'price', 'at most 100 keys'],
    [{ price: [rule('default', { make: () => 1 })] }, 'price', 'default'],
    [{ price: undefined }, 'price', 'rule'],
    [{ price: 5 }, 'price', 'rule'],
    [{ price: [null] }, 'price', 'rule'],
    [{ price: { net: 'int' } }, 'price', 'rule'],
  ])('%j', (rules, field, written) => {
    const message = messageOf(() => schema(rules));
    expect(message).toContain(field);
    expect(message).toContain(written);
  });
});

test.each([
  [{ a: 'requird' }, {}, /required/],
  [{ a: 'lowr' }, {}, /lower/],
  [{ a: 'evn' }, { validators: { even: () => true } }, /even/],
  [{ a: 'eqField:pasword', password: 'safe' }, {}, /password/],
  [{ name: 'safe' }, { scenes: { edit: ['nam'] } }, /name/],
  [{}, { stopOnErrors: true }, /stopOnError"/],
])('the nearest name is suggested: %j %j', (rules, options, suggestion) => {
  expect(messageOf(() => schema(rules, options))).toMatch(suggestion);
});

test.each([
  { unknown: 'drop' },
  { compile: true },
  { stopOnError: 'all' },
  { maxErrors: 0 },
  { strict: 'yes' },
  { locale: 'ru' },
  { validators: { even: true } },
  { customFilters: { slug: 'x' } },
])('a bad option is refused: %j', (options) => {
  const [[name, value]] = Object.entries(options);
  expect(messageOf(() => schema({ a: 'int' }, options))).toContain(
    typeof value === 'object' ? Object.keys(value)[0] : name,
  );
});

test.each([[undefined], [null], [5]])('%s is no set of rules', (rules) => {
  expect(messageOf(() => schema(rules))).toMatch(/rule/);
});

test.each([
  [['a', 'b'], 'A list is not text'],
  [undefined, 'A value of the type undefined is not text'],
  [{}, 'A value of the type object is not text'],
])('the argument %j is described in its mistake', (argument, words) => {
  expect(messageOf(() => schema({ a: rule('in', argument) }))).toContain(words);
});
