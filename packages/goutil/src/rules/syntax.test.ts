import { expect, test } from 'vitest';
import { DefinitionError, normalizeName, parseRuleString } from '../internal.js';

const parse = (text) => parseRuleString(text, (name) => (name === 'regex' || name === 'text' ? name : 'list'));

test.each([
  ['', []],
  [' a || b: |c:', [['a'], ['b'], ['c']]],
  ['in: 1 , 2,|b', [['in', '1', '2', ''], ['b']]],
  ['in:"a,b" , " c|d "|b', [['in', 'a,b', ' c|d '], ['b']]],
  ['in:a"b,"c"d', [['in', 'a"b', '"c"d']]],
  ['in:"a,"b"', [['in', '"a', 'b']]],
  ['in:"a"b"', [['in', 'a"b']]],
  ['text:http://x,y|b', [['text', 'http://x,y'], ['b']]],
  ['text:,', [['text', ',']]],
  ['text:" | "|b', [['text', ' | '], ['b']]],
  ['text:"|b', [['text', '"'], ['b']]],
  ['regex:^(a|b){1,2}$|c', [['regex', '^(a|b){1,2}$'], ['c']]],
  ['regex:[|(\\]]\\||c', [['regex', '[|(\\]]\\|'], ['c']]],
  ['regex:/a|[/]\\//i |c', [['regex', '/a|[/]\\//i'], ['c']]],
  ['regex:/api/v1|c', [['regex', '/api/v1'], ['c']]],
  ['regex:/a|c', [['regex', '/a'], ['c']]],
  ['regex:"a|b"|c', [['regex', 'a|b'], ['c']]],
])('parses %j', (text, rules) => {
  expect(parse(text).map(({ name, args }) => [name, ...args])).toEqual(rules);
});

test('keeps each rule as written', () => {
  expect(parse(' Min_Len : 2 |b').map(({ source }) => source)).toEqual(['Min_Len : 2', 'b']);
  expect(normalizeName('Min_Len')).toBe('minlen');
});

test('refuses a colon without a name', () => {
  expect(() => parse('a|:1')).toThrow(DefinitionError);
});
