import { createColor, strip } from '@org/color';
import { width } from '@org/color/text';
import { fakePipes, fakeTerminal } from '@org/testing';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { banner, dump, json, list, table, title, tree } from './index.js';

const { io } = fakePipes();
const colored = { ...io, colorLevel: 1 };
const ascii = fakeTerminal({ env: { LANG: 'C', NO_COLOR: '1' } }).io;
const { color, themes } = createColor({ level: 1 });
const linesOf = (show, data, options) => show(data, { io, ...options }).split('\n');

describe('list', () => {
  test('aligns keys and values under a title, like gookit’s AList', () => {
    expect(linesOf(list, { name: 'cliapp', 城市: '成都', debug: false, none: null }, { title: 'App' })).toEqual([
      'App',
      '  name   cliapp',
      '  城市   成都',
      '  debug  false',
      '  none',
    ]);
  });

  test('nests sections, like gookit’s MList', () => {
    const data = { db: new Map([['port', 5432]]), tags: new Set(['a']), users: [{ id: 1, since: new Date(0) }] };
    expect(linesOf(list, data)).toEqual([
      'db',
      '  port  5432',
      'tags',
      '  • a',
      'users',
      '  • id     1',
      '    since  1970-01-01T00:00:00.000Z',
    ]);
  });

  test('numbers items, or gives them bullets', () => {
    expect(linesOf(list, [...'abcdefghij'], { ordered: true }).slice(-2)).toEqual([' 9. i', '10. j']);
    expect(list('a', { io: ascii })).toBe('* a');
    expect(list([], { io })).toBe('');
  });

  test('wraps beside the key, or under a long one', () => {
    expect(linesOf(list, { a: 'one two three', 'a rather long key': 'x' }, { maxWidth: 12 })).toEqual([
      'a  one two',
      '   three',
      'a rather',
      'long key',
      '  x',
    ]);
  });
});

describe('tree', () => {
  test('draws nested data', () => {
    const data = { src: ['a.ts', { lib: { 'b.ts': null } }], users: [{ id: 1, note: 'x\ny' }] };
    expect(linesOf(tree, data, { title: '.' })).toEqual([
      '.',
      '├── src',
      '│   ├── a.ts',
      '│   └── lib',
      '│       └── b.ts',
      '└── users',
      '    └── [0]',
      '        ├── id: 1',
      '        └── note: x',
      '            y',
    ]);
  });

  const nodes = { label: (node) => node.name, children: (node) => node.kids };

  test('draws nodes of any shape, in ASCII where needed', () => {
    const root = { name: 'r', kids: [{ name: 'a', kids: [{ name: 'b' }] }, { name: 'c' }] };
    expect(linesOf(tree, root, { ...nodes, io: ascii })).toEqual(['r', '|-- a', '|   `-- b', '`-- c']);
    expect(() => tree(root, { label: nodes.label })).toThrow('both label and children');
  });

  test('marks a cycle, but not a value that appears twice', () => {
    const shared = ['x'];
    const data = { a: shared, b: shared };
    data.self = data;
    expect(linesOf(tree, data)).toEqual(['├── a', '│   └── x', '├── b', '│   └── x', '└── self: [Circular]']);
    const node = { name: 'n', kids: [] };
    node.kids.push(node);
    expect(linesOf(tree, node, nodes)).toEqual(['n', '└── n [Circular]']);
  });

  test('refuses endless depth', () => {
    expect(() => tree(0, { label: String, children: (n) => [n + 1] })).toThrow('more than 500 levels');
  });
});

describe('title and banner', () => {
  test('a title is underlined, at a width and aligned like gookit’s ATitle', () => {
    expect(linesOf(title, '成都 x')).toEqual(['成都 x', '──────']);
    expect(linesOf(title, 'Hi', { width: 8, align: 'center' })).toEqual(['   Hi', '────────']);
    expect(width(title('Hi', { io, width: Number.POSITIVE_INFINITY }))).toBe(80);
  });

  test('a banner boxes lines, and wraps them to the terminal', () => {
    expect(linesOf(banner, ['Hi', '世界'])).toEqual(['╭──────╮', '│ Hi   │', '│ 世界 │', '╰──────╯']);
    const narrow = fakeTerminal({ columns: 10, env: { NO_COLOR: '1' } }).io;
    expect(linesOf(banner, 'one two', { io: narrow, width: 40, style: 'box', align: 'right' })).toEqual([
      '┌────────┐',
      '│    one │',
      '│    two │',
      '└────────┘',
    ]);
  });

  test.each(['error', 'success', 'info', 'warning'])('the theme %s makes an alert box', (theme) => {
    expect(linesOf(banner, 'x', { io: colored, theme })[0]).toBe(themes[theme]('╭───╮'));
  });

  test.each([{ theme: 'pink' }, { style: 'plain' }, { width: 0 }, { align: 'top' }])('%j is a mistake', (options) => {
    expect(() => banner('x', options)).toThrow(`${Object.keys(options)} must be`);
  });
});

describe('json', () => {
  test('is coloured by kind', () => {
    expect(json({ 'a"': ['b\\', -1e21, true, null] }, { io: colored, indent: 0 })).toBe(
      `{${color.cyan('"a\\""')}:[${color.green('"b\\\\"')},${color.yellow('-1e+21')},${color.yellow('true')},${color.dim('null')}]}`,
    );
  });

  test('parses again, with or without colour', () => {
    const property = fc.property(fc.jsonValue({ stringUnit: 'binary' }), (value) => {
      const text = json(value, { io, indent: 4 });
      expect(JSON.stringify(JSON.parse(text))).toBe(JSON.stringify(value));
      expect(strip(json(value, { io: colored, indent: 4 }))).toBe(text);
    });
    fc.assert(property, { seed: 7 });
  });

  test('keeps what JSON.stringify drops, and refuses a cycle', () => {
    expect(json([1n, new Map([['a', new Set([1])]]), new Error('no')], { io, indent: 0 })).toBe(
      '["1",{"a":[1]},{"name":"Error","message":"no"}]',
    );
    expect(json(undefined, { io })).toBe('null');
    const map = new Map();
    expect(() => json(map.set('self', map))).toThrow('circular');
  });
});

describe('dump', () => {
  test('shows types, to a depth', () => {
    class User {
      tags = new Set(['a']);
      deep = { a: { b: 1 } };
    }
    expect(dump(new User(), { io, depth: 1 })).toBe("User { tags: Set(1) { 'a' }, deep: { a: [Object] } }");
    expect(dump(1, { io: colored })).toBe(color.yellow('1'));
  });

  test('cuts no array and no string', () => {
    expect(dump([Array(200).fill(0), 'x'.repeat(20_000)], { io, maxWidth: 40 })).not.toContain('more');
  });

  test('spells out the escape codes of an error', () => {
    expect(dump(new Error('\x1b[8mhidden'), { io: colored })).toContain('Error: \\x1b[8mhidden');
  });
});

const NASTY = '<red>x</>\x1b[2J\x1b]0;t\x07\x9b2J\r\u202e';

test.each([
  ['table', (options) => table([{ [NASTY]: NASTY }], options)],
  ['list', (options) => list({ [NASTY]: [NASTY] }, { ...options, title: NASTY })],
  ['tree', (options) => tree({ [NASTY]: NASTY }, { ...options, title: NASTY })],
  ['title', (options) => title(NASTY, options)],
  ['banner', (options) => banner(NASTY, options)],
  ['json', (options) => json({ [NASTY]: NASTY }, options)],
  ['dump', (options) => dump({ [NASTY]: NASTY }, options)],
])('%s interprets no tag and no escape code', (_, show) => {
  const text = show({ io });
  expect(text).toContain('<red>x</>');
  expect(text.replaceAll('\n', '')).not.toMatch(/[\p{Cc}\u202e]/u);
  expect(strip(show({ io: colored }))).toBe(text);
});
