import { createColor, strip } from '@org/color';
import { width } from '@org/color/text';
import { fakePipes, fakeTerminal } from '@org/testing';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { table } from '../index.js';

const { io } = fakePipes();
const colored = { ...io, colorLevel: 1 };
const { color } = createColor({ level: 1 });
const lines = (rows, options) => table(rows, { io, ...options }).split('\n');
const fruit = [
  { name: 'apple', qty: 12 },
  { name: 'fig', qty: 3.5 },
];

describe('styles', () => {
  test.each([
    [
      'box',
      [
        '┌───────┬─────┐',
        '│ name  │ qty │',
        '├───────┼─────┤',
        '│ apple │  12 │',
        '│ fig   │ 3.5 │',
        '└───────┴─────┘',
      ],
    ],
    [
      'rounded',
      [
        '╭───────┬─────╮',
        '│ name  │ qty │',
        '├───────┼─────┤',
        '│ apple │  12 │',
        '│ fig   │ 3.5 │',
        '╰───────┴─────╯',
      ],
    ],
    ['plain', ['name   qty', '─────  ───', 'apple   12', 'fig    3.5']],
    ['markdown', ['| name  | qty |', '| ----- | --: |', '| apple |  12 |', '| fig   | 3.5 |']],
  ])('%s', (style, expected) => {
    expect(lines(fruit, { style })).toEqual(expected);
  });

  test('a terminal without Unicode gets ASCII', () => {
    const terminal = fakeTerminal({ columns: 9, env: { LANG: 'C', NO_COLOR: '1' } });
    expect(lines([['abcdefgh']], { io: terminal.io, overflow: 'cut' })).toEqual([
      '+-------+',
      '| ab... |',
      '+-------+',
    ]);
  });

  test('a terminal gets a bold header and its own width', () => {
    const text = table([{ note: 'one two three four' }], { io: fakeTerminal({ columns: 14 }).io });
    expect(text).toContain(color.bold('note'));
    expect(strip(text)).toContain('│ three four │');
    expect(width(text)).toBe(14);
  });
});

describe('columns', () => {
  const plain = (rows, options) => lines(rows, { style: 'plain', ...options }).filter((line) => !line.startsWith('─'));

  test('are all properties of all rows, from any iterable', () => {
    expect(plain(new Set([{ a: 'x' }, { b: 'y', a: null }]))).toEqual(['a  b', 'x', '   y']);
  });

  test('can be picked, renamed, aligned and computed', () => {
    const columns = [
      'qty',
      { key: 'name', header: 'Fruit!!', align: 'center' },
      { header: '2x', value: (row) => row.qty * 2 },
    ];
    expect(plain(fruit, { columns })).toEqual(['qty  Fruit!!  2x', ' 12   apple   24', '3.5    fig     7']);
  });

  test('name the places of arrays, which otherwise have no header', () => {
    expect(plain([['x', 1], ['y']], { columns: ['a', 'b'] })).toEqual(['a  b', 'x  1', 'y']);
    expect(plain([['x', 1], ['y'], 'z'])).toEqual(['x  1', 'y', 'z']);
    expect(plain([['x', 'y']], { columns: [{ key: 1 }] })).toEqual(['y']);
  });

  test('read getters of a class, and nothing else that is inherited', () => {
    class User {
      get name() {
        return 'ann';
      }
    }
    expect(plain([new User()], { columns: ['name', 'toString'] })).toEqual(['name  toString', 'ann']);
  });

  test('align numbers and numeric text to the right, but not a mix', () => {
    expect(
      plain([
        [1n, '1,200.50', 1],
        [-100, '', 'one'],
        [1e21, '5%', 2],
      ]),
    ).toEqual(['    1  1,200.50  1', ' -100            one', '1e+21        5%  2']);
  });

  test('show any value', () => {
    const values = [new Date(0), new Date(Number.NaN), new Error('no'), { a: [1] }, false, Symbol('s')];
    expect(plain(values.map((value) => [value]))).toEqual([
      '1970-01-01T00:00:00.000Z',
      'Invalid Date',
      'Error: no',
      '{ a: [ 1 ] }',
      'false',
      'Symbol(s)',
    ]);
  });

  test('without rows leave the header, or nothing', () => {
    expect(lines([], { columns: ['a'] })).toEqual(['┌───┐', '│ a │', '└───┘']);
    expect(table([], { io })).toBe('');
    expect(table([], { io, columns: [{ key: 0 }] })).toBe('');
  });

  test('wrap or cut at their own width', () => {
    const columns = [{ maxWidth: 5 }, { maxWidth: 5, overflow: 'cut' }];
    expect(plain([['one two', 'one two']], { columns })).toEqual(['one  one …', 'two']);
  });

  test('wrap at spaces before they break a word or a number', () => {
    expect(plain([['2024-01-02T03:04', 'a few short words']], { maxWidth: 23 })[0]).toBe('2024-01-02T03:04  a few');
    expect(plain([[1234567890, 'abcdefghijkl']], { maxWidth: 18 })).toEqual([
      '1234567890  abcdef',
      '            ghijkl',
    ]);
  });
});

describe('the border stays straight', () => {
  // The emulator gives emoji one column, so `width` judges those.
  test.each([
    ['CJK', '成都市 한국어 ｱｲｳ'],
    ['combining marks', 'Zoe\u0308 cafe\u0301'],
    ['a link', color.link('the manual', 'https://example.com/a/very/long/address')],
    ['several lines', 'one\r\ntwo two two\n\nthree'],
    ['a style over several lines', '\x1b[41mone\ntwo'],
    ['control characters', 'a\tb\rc\b\x1b[5D'],
  ])('on a terminal, around %s', async (_, cell) => {
    for (const columns of [80, 16]) {
      const terminal = fakeTerminal({ columns });
      terminal.io.stdout.write(table([{ a: cell, b: 'x' }], { io: terminal.io }));
      await terminal.settled();
      const last = terminal.lines()[0].length - 1;
      for (const row of terminal.lines().keys()) {
        const edge = terminal.xterm.buffer.active.getLine(row).getCell(last);
        expect(edge.getChars()).toMatch(/[┐│┤┘]/);
        expect(edge.isBgDefault()).toBe(true);
      }
    }
  });

  test('around emoji, which take two columns', () => {
    const cells = ['😄', '👨‍👩‍👧', '🇩🇪', '❤️', '👍🏽', '1️⃣'];
    expect(lines([['abc'], ...cells.map((cell) => [cell])]).slice(2, -1)).toEqual(cells.map((cell) => `│ ${cell}  │`));
  });

  test('and no text is lost, when there are more columns than fit', () => {
    expect(lines([['ab', '成都']], { maxWidth: 3 })).toEqual(['┌───┬────┐', '│ a │ 成 │', '│ b │ 都 │', '└───┴────┘']);
  });

  const piece = fc.constantFrom(
    'a',
    'word',
    '1234567890123',
    ' ',
    '\n',
    '成',
    '😄',
    '👨‍👩‍👧',
    'e\u0301',
    color.red('red'),
    color.link('a link', 'https://example.com'),
  );
  const cell = fc.array(piece, { maxLength: 12 }).map((pieces) => pieces.join(''));
  const grid = fc.array(fc.tuple(cell, cell, cell), { minLength: 1, maxLength: 4 });

  test('within maxWidth for any cells, and wrapping loses no text', () => {
    const property = fc.property(
      grid,
      fc.integer({ min: 16, max: 70 }),
      fc.constantFrom('wrap', 'cut'),
      (rows, maxWidth, overflow) => {
        const drawn = lines(rows, { io: colored, maxWidth, overflow });
        expect(new Set(drawn.map(width)).size).toBe(1);
        expect(width(drawn[0])).toBeLessThanOrEqual(maxWidth);
        if (overflow === 'cut') return;
        const ink = (texts) => strip(texts.join('')).replace(/\s/g, '');
        for (const at of [0, 1, 2]) {
          expect(ink(drawn.map((line) => line.split('│')[at + 1] ?? ''))).toBe(ink(rows.map((row) => row[at])));
        }
      },
    );
    fc.assert(property, { seed: 7, numRuns: 300 });
  });
});

describe('data stays text', () => {
  test('tags and escape codes are shown, in cells and headers', () => {
    const text = strip(table([{ '\x1b[2J': '<red>x</> \x1b]0;title\x07 :smile:' }], { io: colored }));
    expect(text).toContain('│ \\x1b[2J ');
    expect(text).toContain('│ <red>x</> \\x1b]0;title\\x07 :smile: │');
  });

  test('colours and links pass only to a stream with colour', () => {
    const cell = color.red.link('x', 'https://example.com');
    expect(table([[cell]], { io: colored })).toContain(cell);
    expect(lines([[cell]])[1]).toBe('│ x │');
  });

  test('Markdown gets no markup from a cell, and one line for a row', () => {
    const cell = `a|b \\ <i> *x* _y_ first_name [l](u) \`c\`\n${color.red('z')}`;
    expect(lines([{ a: cell }], { io: colored, style: 'markdown', maxWidth: 10 })[2]).toBe(
      '| a\\|b \\\\ \\<i> \\*x\\* \\_y\\_ first_name \\[l\\](u) \\`c\\`<br>z |',
    );
  });
});

test('200,000 rows overflow no stack', () => {
  const rows = Array.from({ length: 200_000 }, (_, at) => [at]);
  expect(lines(rows, { style: 'plain' }).at(-1)).toBe('199999');
});

test.each([
  [{ style: 'double' }, 'style must be one of plain, box, rounded, markdown, not "double".'],
  [{ overflow: 'hide' }, 'overflow must be one of'],
  [{ maxWidth: Number.NaN }, 'maxWidth must be a whole number from 1 up, not NaN.'],
  [{ columns: [{ header: 'x' }] }, 'Column 1 needs a key or a value function.'],
  [{ columns: [{ key: 'name', align: 'middle' }] }, 'align must be one of'],
])('%j is a mistake', (options, message) => {
  expect(() => lines(fruit, options)).toThrow(
    expect.objectContaining({ name: 'DefinitionError', message: expect.stringContaining(message) }),
  );
});

test('one object is not rows', () => {
  expect(() => table({ a: 1 })).toThrow('For one object, use list.');
});
