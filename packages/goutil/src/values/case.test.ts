import { expect, test } from 'vitest';
import { camelCase, kebabCase, lowerFirst, snakeCase, upperFirst, upperWords } from '../index.js';

test.each([
  ['parseHTTPResponse', 'parse_http_response', 'parseHttpResponse'],
  [' user_first-name ', 'user_first_name', 'userFirstName'],
  ['USER_ID', 'user_id', 'userId'],
  ['utf8Value', 'utf8_value', 'utf8Value'],
  ['SHA256Sum', 'sha256_sum', 'sha256Sum'],
  ['E\u0301lanVital', 'e\u0301lan_vital', 'e\u0301lanVital'],
  ['用户 名', '用户_名', '用户名'],
  ['I ❤️ it', 'i_it', 'iIt'],
  ['--', '', ''],
])('the words of %j', (text, snake, camel) => {
  expect(snakeCase(text)).toBe(snake);
  expect(kebabCase(text)).toBe(snake.replaceAll('_', '-'));
  expect(camelCase(text)).toBe(camel);
});

test('first characters are whole code points', () => {
  expect(upperFirst('𐐨a')).toBe('𐐀a');
  expect(lowerFirst('𐐀A')).toBe('𐐨A');
  expect(upperFirst('')).toBe('');
  expect(upperWords("élan  o'neil\tmcDonald")).toBe("Élan  O'neil\tMcDonald");
});

test('a word may be millions of characters long', () => {
  expect(snakeCase('日'.repeat(6e6))).toHaveLength(6e6);
});
