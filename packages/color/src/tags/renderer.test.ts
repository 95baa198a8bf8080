import { fakePipes } from '@org/testing';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { createColor, escape as escapeTags, strip } from '../index.js';

const { color, render, markup } = createColor({ level: 3 });
const plain = createColor({ level: 0 });

test.each([
  [['red', 'fg=red', 'fg=red;'], color.red],
  [['lightRed', 'light_red', 'hiRed', 'hi_red', 'fg=hi_red'], color.lightRed],
  [['redB', 'red_b'], color.bold.red],
  [['lightRedB', 'hi_red_b', 'hiRedB'], color.bold.lightRed],
  [['gray', 'grey', 'dark_gray'], color.gray],
  [['b', 'bold', 'op=b'], color.bold],
  [['i', 'italic'], color.italic],
  [['u', 'us', 'underscore', 'underline'], color.underline],
  [['st', 'strikethrough'], color.strikethrough],
  [['reverse', 'inverse'], color.inverse],
  [['fg=208'], color.ansi256(208)],
  [['bg=white'], color.bgWhite],
  [['bg=#0af', 'bg=00aaff', 'bg=0,170,255', 'bg=0, 170, 255'], color.bgHex('#0af')],
  [['fg=yellow;bg=black;op=underscore,b', 'fg=yellow; bg=black; op=us, bold'], color.yellow.bgBlack.underline.bold],
])('the tags %j', (tags, style) => {
  for (const tag of tags) {
    expect(render(`<${tag}>x</>y`)).toBe(`${style('x')}y`);
    expect(render(`<${tag}>x</${tag}>y`)).toBe(`${style('x')}y`);
    expect(plain.render(`<${tag}>x</>y`)).toBe('xy');
  }
});

test.each([
  '<file>',
  '<file>x</file>',
  '<ERROR>',
  '<default>',
  '<constructor>',
  '<__proto__>',
  '<hi>',
  '<B>',
  '<>',
  '</>',
  '</red>',
  'a < b > c',
  '<fg=256>',
  '<fg=1,2,300>',
  '<fg=>',
  '<op=red>',
  '<x=red>',
  '<fg=red;b>',
  '<fg=red=1>',
  '<bg=nope>',
  'C:\\dir\\\\x\\',
])('%s stays text, with colour on or off', (text) => {
  expect([render(text), plain.render(text)]).toEqual([text, text]);
});

test.each([
  ['<red>a<b>b</>c</>d', `${color.red('a')}${color.red.bold('b')}${color.red('c')}d`],
  ['<red>a<blue>b</blue>c</red>', color.red('a') + color.blue('b') + color.red('c')],
  ['<red><b>a</red>b</b>', `${color.red.bold('a')}b</b>`],
  ['<info>use <file></>', color.green('use <file>')],
  ['<red>a\nb', color.red('a\nb')],
  [`<red>a${color.blue('b')}c</>`, color.red(`a${color.blue('b')}c`)],
  ['\\<red>a', '<red>a'],
  ['\\\\<red>a', `\\${color.red('a')}`],
  ['\\\\\\<red>a', '\\<red>a'],
])('%j', (text, expected) => {
  expect(render(text)).toBe(expected);
});

describe('values stay text', () => {
  const tricky = fc.constantFrom('<', '>', '\\', '</>', '<b>', '<red>', '</b>', 'b', '/', '\n');
  const printable = fc.oneof(fc.string({ unit: tricky }), fc.string({ unit: 'grapheme' }));

  test('through escape, whatever stands around them', () => {
    const property = fc.property(printable, (text) => {
      expect(strip(render(escapeTags(text)))).toBe(text);
      expect(plain.render(`<b>${escapeTags(text)}</>${escapeTags(text)} z`)).toBe(`${text}${text} z`);
    });
    fc.assert(property, { seed: 1, numRuns: 2000 });
  });

  test('through markup, even beside a bracket or a backslash', () => {
    const property = fc.property(printable, (text) => {
      expect(markup`<${text}>\\${text}<b>x</>`).toBe(`<${text}>\\${text}${color.bold('x')}`);
    });
    fc.assert(property, { seed: 1, numRuns: 1000 });
  });

  test('and their escape codes are spelled out', () => {
    expect(markup`${'\x1b[31ma\r'} ${1}`).toBe('\\x1b[31ma\\r 1');
    expect(render(escapeTags('\x1b[2J'))).toBe('\\x1b[2J');
  });

  test('in print and println', () => {
    const { io, written } = fakePipes();
    const { print, println } = createColor({ io, level: 1 });
    print('<b>a</>', '<b>');
    println();
    println`<b>${'</>'}</>`;
    println(5);
    expect(written.stdout).toBe(`${color.bold('a')} <b>\n${color.bold('</>')}\n5\n`);
  });
});

test('markup refuses a string, and reads a part with an invalid escape raw', () => {
  expect(() => markup('<b>x')).toThrow('use render');
  expect(markup`C:\users`).toBe('C:\\users');
});

// Quadratic work on these would outlast the test's time limit many times over.
test.each([
  ['<b>x', 'x'],
  ['<red><b>x\n', 'x\n'],
  ['<b>x</i>', 'x</i>'],
  ['<fg=', '<fg='],
  ['<', '<'],
  ['\\', '\\'],
])('%j repeated 100,000 times renders to output of linear size', (unit, text) => {
  const rendered = render(unit.repeat(1e5));
  expect(strip(rendered) === text.repeat(1e5)).toBe(true);
  expect(rendered.length).toBeLessThan(50 * 1e5);
  expect(render(escapeTags(unit.repeat(1e5))) === unit.repeat(1e5)).toBe(true);
});
