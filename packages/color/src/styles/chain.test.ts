import { fakePipes, fakeTerminal } from '@org/testing';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { createColor, strip } from '../index.js';

const at = (level) => createColor({ level }).color;
const color = at(3);
/** Style codes as `{31}`, which is easier to read. */
const shown = (text) => text.replaceAll('\x1b[', '{').replace(/(\{[\d;]*)m/g, '$1}');

test.each([
  [color.red, '{31}x{39}'],
  [color.gray, '{90}x{39}'],
  [color.lightWhite, '{97}x{39}'],
  [color.bgBlack, '{40}x{49}'],
  [color.bgLightCyan, '{106}x{49}'],
  [color.bold, '{1}x{22}'],
  [color.dim, '{2}x{22}'],
  [color.italic, '{3}x{23}'],
  [color.underline, '{4}x{24}'],
  [color.blink, '{5}x{25}'],
  [color.inverse, '{7}x{27}'],
  [color.hidden, '{8}x{28}'],
  [color.strikethrough, '{9}x{29}'],
  [color.red.bold.bgBlue, '{31}{1}{44}x{49}{22}{39}'],
  [color.red.green.bold.bold, '{32}{1}x{22}{39}'],
  [color.bold.dim, '{1}{2}x{22}'],
  [color.rgb(1, 2, 3), '{38;2;1;2;3}x{39}'],
  [color.bgRgb(1, 2, 3), '{48;2;1;2;3}x{49}'],
  [color.hex('#FF8000').bold, '{38;2;255;128;0}{1}x{22}{39}'],
  [color.bgHex('#0af'), '{48;2;0;170;255}x{49}'],
  [color.ansi256(208), '{38;5;208}x{39}'],
  [color.bgAnsi256(0), '{48;5;0}x{49}'],
  [color, 'x'],
  [at(0).red.bgHex('#0af'), 'x'],
])('style %# gives %2$s', (style, expected) => {
  expect(shown(style('x'))).toBe(expected);
});

test('a style takes any primitive, leaves empty text empty, and can be mapped', () => {
  expect([0, null, ''].map(color.red).map(shown)).toEqual(['{31}0{39}', '{31}null{39}', '']);
  expect(at(0).red(7)).toBe('7');
});

describe('reducing', () => {
  test.each([
    ['#ff0000', 196, 91],
    ['#800000', 88, 31],
    ['#0af', 39, 96],
    ['#ffb6c1', 217, 91],
    ['#010203', 16, 30],
    ['#808080', 244, 90],
    ['#c0c0c0', 250, 37],
    ['#fff', 231, 97],
  ])('%s is %i of 256 and %i of 16', (hex, indexed, named) => {
    expect(shown(at(2).hex(hex)('x'))).toBe(`{38;5;${indexed}}x{39}`);
    expect(shown(at(1).hex(hex)('x'))).toBe(`{${named}}x{39}`);
    expect(shown(at(1).bgHex(hex)('x'))).toBe(`{${named + 10}}x{49}`);
  });

  test.each([
    [1, 31],
    [9, 91],
    [21, 94],
    [208, 93],
    [232, 30],
    [255, 97],
  ])('index %i is %i of 16', (index, named) => {
    expect(shown(at(1).ansi256(index)('x'))).toBe(`{${named}}x{39}`);
    expect(shown(at(2).ansi256(index)('x'))).toBe(`{38;5;${index}}x{39}`);
  });

  test('each colour of the cube reduces to itself', () => {
    const steps = [0, 95, 135, 175, 215, 255];
    for (let cell = 0; cell < 216; cell++) {
      const channels = [36, 6, 1].map((place) => steps[Math.floor(cell / place) % 6]);
      expect(shown(at(2).rgb(...channels)('x'))).toBe(`{38;5;${16 + cell}}x{39}`);
    }
  });
});

test.each([
  [() => color.hex('#12'), 'hex("#12") is not a colour'],
  [() => at(0).bgHex('red'), 'hex("red") is not a colour'],
  [() => color.rgb(1, 2, 256), 'rgb(1, 2, 256) is not a colour'],
  [() => color.rgb(1, 2), 'three whole numbers'],
  [() => color.ansi256(1.5), 'from 0 to 255'],
  [() => createColor({ level: 4 }), 'must be 0, 1, 2 or 3'],
  [() => createColor({ stream: process.stderr }), "'stdout' or 'stderr'"],
])('mistake %# is a DefinitionError', (make, message) => {
  expect(make).toThrow(expect.objectContaining({ name: 'DefinitionError', message: expect.stringContaining(message) }));
});

describe('nesting', () => {
  test.each([
    [color.red(`a${color.green('b')}c`), '{31}a{32}b{31}c{39}'],
    [color.bold(`a${color.dim('b')}c`), '{1}a{2}b{22}{1}c{22}'],
    [color.red(`a${color.bold('b')}c`), '{31}a{1}b{22}c{39}'],
    [color.red('a\x1b[mb\x1b[00mc'), '{31}a{0}{31}b{00}{31}c{39}'],
    [color.bold.red('a\x1b[0;34mb'), '{1}{31}a{0}{1}{31}{34}b{39}{22}'],
    [color.red('a\x1b[48;5;39mb\x1b[2K'), '{31}a{48;5;39}b{2K{39}'],
    [color.red('a\nb\r\nc'), '{31}a{39}\n{31}b{39}\r\n{31}c{39}'],
  ])('case %#', (actual, expected) => {
    expect(shown(actual)).toBe(expected);
  });

  test('on a screen, each character has its innermost colours, and nothing stays on afterwards', async () => {
    const names = ['red', 'green', 'bgRed', 'bgGreen', 'bold'];
    const { tree } = fc.letrec((tie) => ({
      tree: fc.record({
        name: fc.constantFrom(...names),
        parts: fc.array(fc.oneof({ maxDepth: 3 }, fc.constant('x'), tie('tree')), { maxLength: 3 }),
      }),
    }));
    const paint = (node) => (node === 'x' ? node : color[node.name](node.parts.map(paint).join('')));
    const changes = [{ fg: 1 }, { fg: 2 }, { bg: 1 }, { bg: 2 }, { bold: true }];
    const looks = (node, outer) =>
      node === 'x'
        ? [outer]
        : node.parts.flatMap((part) => looks(part, { ...outer, ...changes[names.indexOf(node.name)] }));
    const plain = { fg: -1, bg: -1, bold: false };
    const screen = fakeTerminal({ columns: 300 });
    const property = fc.asyncProperty(tree, async (node) => {
      screen.io.stdout.write(`\r${paint(node)}x`);
      await screen.settled();
      const expected = [...looks(node, plain), plain];
      const cells = expected.map((_, column) => screen.xterm.buffer.active.getLine(0).getCell(column));
      expect(
        cells.map((cell) => ({ fg: cell.getFgColor(), bg: cell.getBgColor(), bold: cell.isBold() !== 0 })),
      ).toEqual(expected);
    });
    await fc.assert(property, { seed: 1 });
  });
});

describe('link', () => {
  const open = (url) => `\x1b]8;;${url}\x07`;

  test('wraps each line, in the style of the chain', () => {
    expect(color.link('a\nb', 'https://a.test')).toBe(
      `${open('https://a.test')}a${open('')}\n${open('https://a.test')}b${open('')}`,
    );
    expect(color.blue.link('a', 'u')).toBe(`\x1b[34m${open('u')}a${open('')}\x1b[39m`);
    expect(strip(color.link('', 'u'))).toBe('u');
  });

  test('an address cannot end the code early', () => {
    expect(color.link('a', 'u/é \x07\x1b[2J')).toBe(`${open('u/%C3%A9%20%07%1B[2J')}a${open('')}`);
  });

  test('without colour the address is shown once', () => {
    expect([at(0).link('docs', 'u\x1b'), at(0).link('u', 'u')]).toEqual(['docs (u\\x1b)', 'u']);
  });
});

test('print and println keep styles and lines, and nothing else acts', () => {
  const { io, written } = fakePipes();
  const { cyan, red } = createColor({ io, level: 1 }).color;
  cyan.print('<b>', 1, { a: [1] }, new Error('no'));
  cyan.println(red('a'), '\x1b]0;title\x07\r');
  expect(shown(written.stdout)).toBe('{36}<b> 1 { a: [ 1 ] } Error: no{39}{36}{31}a{36} \\x1b]0;title\\x07\\r{39}\n');
});
