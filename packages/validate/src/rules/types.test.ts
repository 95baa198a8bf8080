import { expect, test, vi } from 'vitest';
import { onBothEngines } from '../../test/engines.js';
import { fails, table } from '../../test/tables.js';

const each = (rules, inputs, expected) => inputs.map((input) => [rules, input, expected]);
const date = new Date('2024-05-06T07:08:09Z');

table('conversion', [
  ...each('int', ['12', '+12', '012', '12.0', '1.2e1', ' 12\n'], 12),
  ...each('int', ['1.9', '0x10', '1,000', '9007199254740992', '1.0000000000000000001'], fails('input:int')),
  ...each('number', ['.5', '5e-1', ' 0.5 '], 0.5),
  ...each('bigint', ['12', 12, 12n], 12n),
  ...each('bool', [1, '1', 'TRUE', 'On', ' yes '], true),
  ...each('bool', [0, '0', 'False', 'off', 'NO'], false),
  ['numeric', '1.50', '1.50'],
  ['ints', ['1', 2], [1, 2]],
  ['accepted', 'on', true],
  ['declined', '0', false],
  ['port', '80', '80'],
  ['digits:2', 12, 12],
  ['date', date, '2024-05-06T07:08:09.000Z'],
  ['date:dd-mm-yyyy', date, '06-05-2024'],
  ['dateTime', date, '2024-05-06T07:08:09.000Z'],
]);

table(
  'strict',
  [
    ...['int', 'uint', 'number', 'bigint', 'bool', 'accepted'].map((type) => [type, '1', fails(`input:${type}`)]),
    ['ints', ['1'], fails('input:ints')],
    ['date', date, fails('input:date')],
    ['int', 1, 1],
    ['toInt', '1', 1],
    ['numeric', '1', '1'],
  ],
  { strict: true },
);

table('bounds of a type', [
  ['string:2,3', 'abc', 'abc'],
  ...each('string:2,3', ['a', 'abcd'], fails('input:string')),
  ['string:2', 'a', fails('input:string')],
  ['int:2,3', '3', 3],
  ...each('int:2,3', [1, '4', 'x'], fails('input:int')),
  ['int:2', 1, fails('input:int')],
]);

table('what a size rule measures', [
  ['min:5', '10', fails('input:min')],
  ['int|min:5', '10', 10],
  ['numeric|min:5', '10', '10'],
  ['decimal:1|max:5', '9.5', fails('input:max')],
  ['max:5|decimal:1', '9.5', fails('input:max')],
  ['toInt|min:5', '10', 10],
  ['bigint|max:9007199254740992', '9007199254740993', fails('input:max')],
  ['bigint|multipleOf:2|gt:1', '9007199254740993', fails('input:multipleOf')],
  ['array|size:2', [1, 2], [1, 2]],
  ['strings|max:1', ['a', 'b'], fails('input:max')],
  ['object|len:1', { a: 1 }, { a: 1 }],
  ['object|min:2', { a: 1 }, fails('input:min')],
  ['strToArray|max:2', 'aaa,bbb', ['aaa', 'bbb']],
  ['maxLen:3|strToArray', 'aaa,bbb', fails('input:maxLen')],
  ['size:1', '\ud800', '\ud800'],
]);

table('comparing with listed values', [
  ['in:1,2', 2, '2'],
  ['in:true', true, 'true'],
  ['in:1,2', '02', fails('input:in')],
  ['int|in:1,2', '02', 2],
  ['in:1,2|int', '02', 2],
  ['toInt|in:1,2', '02', 2],
  ['number|in:1.50', 1.5, 1.5],
  ['numeric|in:1.5', '1.50', '1.50'],
  ['bigint|in:1,2', '2', 2n],
  ['bool|eq:yes', 'on', true],
  ['int|notIn:1', '01', fails('input:notIn')],
  ['number|ne:1', '1.0', fails('input:ne')],
]);

table('dates in the format of their field', [
  ['date:dd-mm-yyyy|after:2024-01-31', '01-02-2024', '01-02-2024'],
  ['date:dd-mm-yyyy|after:31-01-2024', '30-01-2024', fails('input:afterDate')],
  ['after:2024-01-31|date:dd-mm-yyyy', '01-02-2024', '01-02-2024'],
  ['toDate|before:2024-01-02', '2024-01-01', new Date('2024-01-01')],
]);

onBothEngines('the clock', ({ schema }) => {
  test('today and now are read at each call, in UTC', ({ onTestFinished }) => {
    onTestFinished(() => vi.useRealTimers());
    const schemas = ['after:today', 'gteDate:today', 'after:now'].map((rules) => schema(rules));
    const verdicts = () => schemas.map((s) => s.is('2024-05-06T12:00:00'));
    vi.setSystemTime('2024-05-05T23:59:59Z');
    expect(verdicts()).toEqual([true, true, true]);
    vi.setSystemTime('2024-05-06T11:59:59Z');
    expect(verdicts()).toEqual([false, true, true]);
    vi.setSystemTime('2024-05-06T23:00:00Z');
    expect(verdicts()).toEqual([false, true, false]);
  });
});
