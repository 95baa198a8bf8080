import fc from 'fast-check';
import { expect, test } from 'vitest';
import { strip } from '../index.js';
import { sanitize } from '../text.js';

const LINK = '\x1b]8;id=1;https://a.test\x1b\\';

test.each([
  ['plain 你好 👩‍💻 \\n', {}, 'plain 你好 👩‍💻 \\n'],
  ['\0\x07\b\t\n\r\x7f\x9b\u202e', {}, '\\x00\\x07\\x08\\t\\n\\r\\x7f\\x9b\\u202e'],
  ['\x1b[31ma', {}, '\\x1b[31ma'],
  ['a\r\nb\rc\t', { keepNewlines: true }, 'a\nb\\rc\\t'],
  ['a\t\n', { keepTabs: true }, 'a\t\\n'],
  ['\x1b[31ma\x1b[0m\x1b[2J', { keepStyles: true }, '\x1b[31ma\x1b[0m\\x1b[2J'],
  ['\x1b[1;38;5;1;44ma', { keepStyles: true }, '\x1b[1;38;5;1;44ma\x1b[49m\x1b[39m\x1b[22m'],
  ['\x1b[11;999ma', { keepStyles: true }, '\x1b[11;999ma\x1b[0m'],
  [`${LINK}a`, { keepStyles: true }, `${LINK}a\x1b]8;;\x07`],
  ['\x1b]52;c;YQ==\x07\x1b[>4;2m', { keepStyles: true }, '\\x1b]52;c;YQ==\\x07\\x1b[>4;2m'],
  ['\x1b]8;;a\rb\x07', { keepStyles: true }, '\\x1b]8;;a\\rb\\x07'],
])('sanitize(%j, %j)', (text, options, expected) => {
  expect(sanitize(text, options)).toBe(expected);
});

test('no control character gets through outside a style or link, and a second pass changes nothing', () => {
  const unit = fc.constantFrom('\x1b', '[', ']', '8;;', '31', 'm', 'J', '\x07', '\\', '\x9b', '\r', '\n', 'a', ';');
  const property = fc.property(fc.string({ unit, maxLength: 30 }), (text) => {
    const styled = sanitize(text, { keepStyles: true });
    expect(sanitize(text) + strip(styled)).not.toMatch(/\p{Cc}/u);
    expect(sanitize(styled, { keepStyles: true })).toBe(styled);
  });
  fc.assert(property, { seed: 1, numRuns: 3000 });
});

test('strip removes every kind of code, and leaves tags', () => {
  expect(strip(`\x1b[1;31ma\x1b[?25l${LINK}<b>\x1b]0;title\x07\x1b7\x1b(B\x9b0m\x1bPq\x1b\\c`)).toBe('a<b>c');
});

test.each(['\x1b]8;;', '\x1b[1;', '\x9d', '\x1b'])('200,000 unfinished %j take linear time', (start) => {
  const text = start.repeat(2e5);
  expect(strip(text).length).toBeLessThanOrEqual(text.length);
  expect(sanitize(text, { keepStyles: true })).not.toMatch(/\p{Cc}/u);
});
