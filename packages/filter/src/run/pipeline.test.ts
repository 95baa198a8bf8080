import { expect, test } from 'vitest';
import { apply, DefinitionError, pipeline } from '../index.js';

test('filters run from left to right, under any spelling', () => {
  expect(apply(' 12 ', 'trim|int')).toBe(12);
  expect(apply('B|a|b', ' LOWER | str_to_array: "|" | unique ')).toEqual(['b', 'a']);
  expect(apply('no', 'bool|toStr')).toBe('false');
  expect(apply(undefined, '')).toBeUndefined();
  expect([' A', 'B '].map(pipeline('trim|lower'))).toEqual(['a', 'b']);
});

test('the first failure ends the run, and does not echo the value', () => {
  expect(() => apply('secret', 'trim|int|upper')).toThrow('The value must be an integer for the filter toInt.');
});

test.each([
  ['trim|lowr', 'Bad filter "lowr": There is no such filter. Did you mean "lower"?'],
  ['lower:1', 'Bad filter "lower:1": It takes no arguments.'],
  ['nope:1', 'Bad filter "nope:1": There is no such filter.'],
  ['trim|:x', 'Bad filters: ":x" has no name before its colon.'],
  [undefined, 'Bad filters: Filters must be a rule string, such as "trim|lower".'],
])('%s is refused when it is parsed', (rules, message) => {
  expect(() => pipeline(rules)).toThrow(new DefinitionError(message));
  expect(() => apply('a', rules)).toThrow(new DefinitionError(message));
});
