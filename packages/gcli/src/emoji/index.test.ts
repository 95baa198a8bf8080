import { nameToEmoji } from 'gemoji';
import { expect, test } from 'vitest';
import { emoji } from './index.js';

test.each([
  [':smile: Confirmed', '😄 Confirmed'],
  [':+1: :-1: :e-mail:', '👍 👎 📧'],
  [':tada::tada:', '🎉🎉'],
  ['a:smile:b', 'a😄b'],
  [':nope:smile:', ':nope😄'],
  [':smile:tada:', '😄tada:'],
  ['score :100:', 'score 💯'],
])('%j becomes %j', (text, expected) => {
  expect(emoji(text)).toBe(expected);
});

test.each([':nope:', ':smile', '::', ':constructor: :__proto__:', '10:100:20', 'fe80:a:1', 'db:migrate', ''])(
  '%j stays as it is',
  (text) => {
    expect(emoji(text)).toBe(text);
  },
);

test('every name of the table can be written', () => {
  const names = Object.keys(nameToEmoji);
  expect(names.length).toBeGreaterThan(1500);
  expect(names.filter((name) => emoji(`:${name}:`) !== nameToEmoji[name])).toEqual([]);
});
