import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { createColor, strip } from '../index.js';
import { characters } from '../internal.js';
import { pad, sanitize, truncate, width, wrap } from '../text.js';

const { color } = createColor({ level: 3 });
const FAMILY = '👨‍👩‍👧';
const link = (text) => color.link(text, 'https://a.test/a b');

const piece = fc.constantFrom(
  'a',
  'word',
  ' ',
  ' ',
  '  ',
  '\n',
  '你',
  '。',
  'e\u0301',
  FAMILY,
  '🇩🇪',
  '❤️',
  '한'.normalize('NFD'),
);
const plainText = fc.string({ unit: piece, maxLength: 12 });
const style = fc.constantFrom(String, color.red, color.bold.bgHex('#0af'), link);
const styledText = fc
  .array(fc.tuple(style, plainText), { maxLength: 5 })
  .map((runs) => runs.map(([paint, text]) => paint(text)).join(''));
const columns = fc.integer({ min: 2, max: 20 });
const isSelfContained = (line) => sanitize(line, { keepStyles: true }) === line;

test.each([
  ['', 0],
  ['abc', 3],
  ['é', 1],
  ['e\u0301', 1],
  ['你好', 4],
  ['ｱ', 1],
  ['Ａ', 2],
  ['한', 2],
  ['한'.normalize('NFD'), 2],
  ['😀', 2],
  [FAMILY, 2],
  ['👍🏽', 2],
  ['☝🏽', 2],
  ['🇩🇪', 2],
  ['❤️', 2],
  ['❤', 1],
  ['1️⃣', 2],
  ['a\u200b\u200d\u2060\ufeffb', 2],
  ['สวัสดี', 4],
  ['कि', 2],
  ['━╸⠋✔', 4],
  ['\x07\x7f', 0],
  ['\t', 8],
  ['ab\r\nabcd\na', 4],
  [color.red(link('你a')), 3],
])('the width of %j is %i', (text, expected) => {
  expect(width(text)).toBe(expected);
});

describe('characters', () => {
  test('agrees with Intl.Segmenter across the edges of its windows', () => {
    const unit = fc.oneof(
      piece,
      fc.constantFrom('🇩', '\u200d', '\u0301', '🏽', '\r', '\ud83d'),
      fc.string({ unit: 'binary', maxLength: 1 }),
    );
    const property = fc.property(fc.string({ unit, maxLength: 300, size: 'max' }), (text) => {
      expect(characters(text)).toEqual(Array.from(new Intl.Segmenter().segment(text), ({ segment }) => segment));
    });
    fc.assert(property, { seed: 1 });
  });

  test('splits no pair that the segmenter joins', () => {
    const segmenter = new Intl.Segmenter();
    for (let code = 0x20; code < 0x3100; code++) {
      const text = `a${String.fromCharCode(code, code)}a`;
      expect(characters(text).length, text).toBe([...segmenter.segment(text)].length);
    }
  });

  test('keeps a character longer than a window whole', () => {
    const long = `a${'\u0301'.repeat(1e5)}`;
    expect(characters(`b${long}c${long}`).map(({ length }) => length)).toEqual([1, long.length, 1, long.length]);
  });
});

describe('wrap', () => {
  test.each([
    ['hello big world', 9, 'hello big\nworld'],
    ['hello   world  ', 5, 'hello\nworld'],
    ['  a b\r\n\nc', 3, '  a\nb\r\n\nc'],
    ['a abcdefg', 3, 'a\nabc\ndef\ng'],
    ['  abcdefg', 5, '  abc\ndefg'],
    ['你好世界，好', 8, '你好世\n界，好'],
    ['你好', 1, '你\n好'],
    ['ab', -3, 'a\nb'],
    ['a\tb', 4, 'a\nb'],
    ['a b', Number.POSITIVE_INFINITY, 'a b'],
    [color.red('ab cd'), 2, `${color.red('ab')}\n${color.red('cd')}`],
    [`see ${link('a b c')}`, 6, `see\n${link('a b c')}`],
    [link('abcd'), 2, `${link('ab')}\n${link('cd')}`],
  ])('%j to %d', (text, limit, expected) => {
    expect(wrap(text, limit)).toBe(expected);
  });

  test('loses no character, exceeds no width, and leaves no style open at the end of a line', () => {
    const visible = (text) => characters(strip(text)).filter((character) => character.trim());
    const property = fc.property(styledText, columns, (text, limit) => {
      const wrapped = wrap(text, limit);
      expect(visible(wrapped)).toEqual(visible(text));
      expect(width(wrapped)).toBeLessThanOrEqual(limit);
      expect(wrapped.split('\n').every(isSelfContained)).toBe(true);
      if (width(text) <= limit) expect(strip(wrapped)).toBe(strip(text));
    });
    fc.assert(property, { seed: 1, numRuns: 1500 });
  });

  // Quadratic work on these would outlast the test's time limit.
  test.each(['a', 'a ', ' ', '你', '😀', '🇩', '\x1b[1mx', '\x1b[31m ', '\x1b]8;;'])(
    '%j repeated 100,000 times',
    (unit) => {
      const wrapped = wrap(unit.repeat(1e5), 40);
      expect(width(wrapped)).toBeLessThanOrEqual(40);
      expect(wrapped.length).toBeLessThan(2 * 1e5 * unit.length);
    },
  );
});

describe('truncate', () => {
  test.each([
    ['hello', 5, {}, 'hello'],
    ['hello!', 5, {}, 'hell…'],
    ['hello!', 5, { ellipsis: '...' }, 'he...'],
    ['hello!', 2, { ellipsis: '...' }, 'he'],
    ['hello', 0, {}, ''],
    ['你好世界', 4, {}, '你…'],
    [FAMILY.repeat(3), 5, {}, `${FAMILY}${FAMILY}…`],
    [color.red('hello'), 3, {}, color.red('he…')],
    [link('hello'), 3, {}, link('he…')],
    ['hello \x1b[1mx\nab\x1b[22m', 3, {}, `he…\n${color.bold('ab')}`],
  ])('%j to %i with %j', (text, limit, options, expected) => {
    expect(truncate(text, limit, options)).toBe(expected);
  });

  test('keeps whole characters from the start, within the width, and closes what it cuts', () => {
    const property = fc.property(styledText, columns, (text, limit) => {
      for (const line of text.split('\n')) {
        const cut = truncate(line, limit);
        const kept = characters(strip(cut).replace('…', ''));
        expect(kept).toEqual(characters(strip(line)).slice(0, kept.length));
        expect(width(cut)).toBeLessThanOrEqual(limit);
        expect(isSelfContained(cut)).toBe(true);
      }
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });
});

test('pad', () => {
  expect(pad(color.red('你'), 4)).toBe(`${color.red('你')}  `);
  expect(pad('a\nbb', 3, { align: 'right' })).toBe('  a\n bb');
  expect(pad('a', 4, { align: 'center' })).toBe(' a  ');
  expect(pad('abc', 2)).toBe('abc');
  expect(() => pad('a', 2, { align: 'middle' })).toThrow('align must be');
});

test.each([wrap, truncate, pad])('%o names a width that is no number', (fit) => {
  expect(() => fit('a', undefined)).toThrow('not undefined');
  expect(() => fit('a', Number.NaN)).toThrow('not NaN');
});
