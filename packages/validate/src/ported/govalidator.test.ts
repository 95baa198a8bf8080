// The examples of govalidator's documentation. Its server is in requests.test.ts.
import { expect, test } from 'vitest';
import { addValidator, schema, val } from '../index.js';

const uuid = (version) => `9b2e4c1a-7d3f-${version}a6b-8c5d-0e1f2a3b4c5d`;

test.each([
  ['alpha', ['john'], ['john1']],
  ['alpha_dash', ['a-b_1'], ['a b']],
  ['alpha_num', ['a1'], ['a-1']],
  ['between:3,8', ['john', 3.5], ['jo', 9]],
  ['array|between:1,2', [['a']], [['a', 'b', 'c']]],
  ['numeric', ['123'], ['12a']],
  ['numeric_between:18,65', [35, '55', 18.5], [17, '66']],
  ['bool', [true, false, 1, 0, '1', '0'], [2]],
  ['credit_card', ['4111111111111111'], ['4111111111111112']],
  ['coordinate', ['23.8,90.4'], ['91,0']],
  ['css_color', ['#909', '#00aaff', 'rgb(255,122,122)'], ['#90']],
  ['date', ['2017-10-17', '2017/10/17'], ['17-10-2017']],
  ['date:dd-mm-yyyy', ['17-10-2017'], ['2017-10-17']],
  ['digits:4', ['2323', 2323], ['232', 'abcd']],
  ['digits_between:3,5', [2323, '12435'], ['12', 123456]],
  ['email', ['john@mail.com'], ['john']],
  ['float', ['1.5'], ['1,5']],
  ['in:admin,manager,user', ['admin', 'manager', 'user'], ['guest']],
  ['not_in:admin,manager,user', ['guest'], ['admin']],
  ['min:3', ['john', 'jane', 'jane321'], ['mr', 'xy']],
  // Its documentation has the two lists of this example the wrong way round.
  ['max:6', ['john', 'jane'], ['john doe', 'jane doe']],
  ['len:4', ['Food', 'Mood', 'Good'], ['Foods']],
  ['ip', ['192.0.2.1', '2001:db8::1'], ['192.0.2']],
  ['ip_v4', ['192.0.2.1'], ['2001:db8::1']],
  ['ip_v6', ['2001:db8::1'], ['192.0.2.1']],
  ['json', ['{"a":1}'], ['{a:1}']],
  ['lat', ['-90'], ['91']],
  ['lon', ['180'], ['181']],
  ['regex:^[a-zA-Z]+$', ['John'], ['J0hn']],
  ['required', ['x'], [null, '', undefined]],
  ['url', ['https://example.com'], ['example']],
  ['uuid', [uuid(1)], ['9b2e4c1a']],
  ['uuid_v3', [uuid(3)], [uuid(4)]],
  ['uuid_v4', [uuid(4)], [uuid(5)]],
  ['uuid_v5', [uuid(5)], [uuid(3)]],
])('%s', (rules, good, bad) => {
  expect([...good, ...bad].filter((value) => val(value, [rules]).ok)).toEqual(good);
});

test('custom rules, with and without an argument', () => {
  addValidator(
    'must_john',
    (value, _, { field }) => /^[Jj]ohn$/.test(value) || `The ${field} field must be John or john`,
  );
  addValidator('word', (value, [count]) => value.trim().split(/\s+/).length === Number(count), {
    message: 'The {field} field must be {0} word',
  });
  const post = schema({ author: ['must_john'], title: ['word:5'] });
  expect(post.is({ author: 'John', title: 'one two three four five' })).toBe(true);
  expect(post.validate({ author: 'Jane', title: 'one two' }).errors.messages()).toEqual({
    author: ['The author field must be John or john'],
    title: ['The title field must be 5 word'],
  });
});

test('custom messages', () => {
  const messages = { username: ['required:Give a name', 'between:Use 3 to 8 chars'], zip: ['numeric:Digits: please'] };
  const form = schema({ username: ['required', 'between:3,8'], zip: ['numeric'] }, { messages });
  expect(form.validate({ zip: 'x' }).errors.messages()).toEqual({ username: ['Give a name'], zip: ['Digits: please'] });
  expect(form.validate({ username: 'jo' }).errors.one()).toBe('Use 3 to 8 chars');
});
