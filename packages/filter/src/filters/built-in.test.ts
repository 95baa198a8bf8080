import { runInNewContext } from 'node:vm';
import { DefinitionError, normalizeName } from '@org/goutil/internal';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import * as api from '../index.js';
import { builtInFilters, findFilter, namesOf } from './built-in.js';

const FAILS = Symbol('fails');
const day = new Date('2025-03-09T00:00:00Z');

// For each filter: the value, what becomes of it, and any arguments.
const examples = {
  toInt: [
    [' 12 ', 12],
    ['1e3', 1000],
    [0, 0],
    ['1.9', FAILS],
    [1.9, FAILS],
    [true, FAILS],
    ['', FAILS],
  ],
  toUint: [
    ['3', 3],
    ['-1', FAILS],
  ],
  toInt64: [
    ['9223372036854775807', 2n ** 63n - 1n],
    ['-9223372036854775808', -(2n ** 63n)],
    [7, 7n],
    ['9223372036854775808', FAILS],
    ['x', FAILS],
  ],
  toFloat: [
    ['.5', 0.5],
    ['1e999', FAILS],
  ],
  toBool: [
    ['No', false],
    [1, true],
    ['maybe', FAILS],
  ],
  toStr: [
    [12, '12'],
    [false, 'false'],
    ['', ''],
    [[1], FAILS],
    [null, FAILS],
  ],
  trim: [
    [' a b\n', 'a b'],
    ['/a/b/', 'a/b', '/'],
    ['😀-a😀', 'a', '😀-'],
    ['😁a😁', '😁a😁', '😀'],
    ['//', '', '/'],
    [' a', ' a', ''],
    [5, FAILS],
    [5, FAILS, '/'],
  ],
  ltrim: [
    [' a ', 'a '],
    ['0070', '70', '0'],
    [5, FAILS],
  ],
  rtrim: [
    [' a ', ' a'],
    ['0700', '07', '0'],
    ['0', '', '0'],
    [5, FAILS],
  ],
  squish: [
    [' a \t\n b ', 'a b'],
    [5, FAILS],
  ],
  normalize: [
    ['e\u0301', 'é'],
    ['e\u0301'.repeat(300), 'é'.repeat(300)],
    [`x${'\u0301'.repeat(255)}`, `x${'\u0301'.repeat(255)}`],
    [`x${'\u0301'.repeat(256)}`, FAILS],
    [5, FAILS],
  ],
  stripControl: [
    ['a\0\x1b\x7f\x85b\t\r\n', 'ab\t\r\n'],
    [5, FAILS],
  ],
  substr: [
    ['a😀bc', '😀b', 1, 2],
    ['abcd', 'bcd', 1],
    ['abcd', 'c', -2, 1],
    ['a😀', '😀', -1],
    ['ab', '', 5],
    ['ab', '', 0, 0],
    [5, FAILS, 0],
  ],
  normalizeEmail: [
    [' Ann@Example.COM ', 'Ann@example.com'],
    ['"A@B"@C.D', '"A@B"@c.d'],
    [' Ann ', 'Ann'],
    [5, FAILS],
  ],
  lower: [
    ['ÉA', 'éa'],
    [5, FAILS],
  ],
  upper: [
    ['éß', 'ÉSS'],
    [5, FAILS],
  ],
  lcFirst: [
    ['ÉA', 'éA'],
    [5, FAILS],
  ],
  ucFirst: [
    ['éa b', 'Éa b'],
    ['', ''],
    [5, FAILS],
  ],
  ucWord: [
    ['élan vital', 'Élan Vital'],
    [5, FAILS],
  ],
  camel: [
    ['user_first-name', 'userFirstName'],
    [5, FAILS],
  ],
  snake: [
    ['parseHTTPResponse', 'parse_http_response'],
    [5, FAILS],
  ],
  kebab: [
    ['userFirst name', 'user-first-name'],
    [5, FAILS],
  ],
  escapeHtml: [
    [`<a b="c" d='e'>&`, '&lt;a b=&quot;c&quot; d=&#39;e&#39;&gt;&amp;'],
    [5, FAILS],
  ],
  escapeJs: [
    ['</script>é😀', '\\u003C/script\\u003Eé😀'],
    [5, FAILS],
  ],
  urlEncode: [
    ['a b&😀', 'a%20b%26%F0%9F%98%80'],
    ['\ud800', FAILS],
    [5, FAILS],
  ],
  urlDecode: [
    ['a%20b+%C3%A9', 'a b+é'],
    ['%E0%A4%A', FAILS],
    [5, FAILS],
  ],
  toArray: [
    ['a', ['a']],
    [[1], [1]],
    [0, [0]],
    [null, []],
    [undefined, []],
  ],
  strToArray: [
    ['a, b,,c', ['a', 'b', 'c']],
    ['a b', ['a', 'b'], ' '],
    ['', []],
    [
      [1, ' '],
      [1, ' '],
    ],
    [5, FAILS],
  ],
  strToInts: [
    ['1, 2', [1, 2]],
    ['1;2', [1, 2], ';'],
    [
      ['1', 2],
      [1, 2],
    ],
    ['1,x', FAILS],
    [5, FAILS],
  ],
  trimStrings: [
    [
      [' a', ''],
      ['a', ''],
    ],
    [['a', 1], FAILS],
    ['a', FAILS],
  ],
  stringsToInts: [
    [
      ['1', 0],
      [1, 0],
    ],
    [['x'], FAILS],
    [new Array(1), FAILS],
    ['1', FAILS],
  ],
  unique: [
    [
      [2, 1, 2, '2'],
      [2, 1, '2'],
    ],
    ['aa', FAILS],
  ],
  strToTime: [
    [' 2025-03-09 ', day],
    ['2025-03-09T01:00+01:00', day],
    ['09.03.2025', day, 'dd.mm.yyyy'],
    [day, day],
    ['2025-02-30', FAILS],
    [new Date(Number.NaN), FAILS],
    [5, FAILS],
  ],
};

describe.each(builtInFilters)('$name', (filter) => {
  test.each(examples[filter.name].map((example) => [example]))('example %#', ([value, expected, ...args]) => {
    const quoted = args.map((arg) => `"${arg}"`).join(',');
    const ways = [
      () => Reflect.get(api, filter.name)(value, ...args),
      ...namesOf(filter).map((name) => () => api.apply(value, `${name}:${quoted}`)),
    ];
    for (const way of ways) {
      if (expected === FAILS)
        expect(way).toThrow(expect.objectContaining({ name: 'FilterError', filter: filter.name }));
      else expect(way()).toEqual(expected);
    }
  });

  const args = filter.name === 'substr' ? ['1'] : [];
  const kinds = {
    string: (value) => typeof value === 'string',
    int: Number.isSafeInteger,
    number: Number.isFinite,
    bigint: (value) => typeof value === 'bigint',
    bool: (value) => typeof value === 'boolean',
    date: (value) => value instanceof Date,
    array: Array.isArray,
    same: Array.isArray,
    strings: (list) => list.every(kinds.string),
    ints: (list) => list.every(kinds.int),
  };

  test('gives its declared output or fails, on any frozen value', () => {
    const transform = filter.build(args);
    const anything = fc.oneof(
      fc.anything({
        withBigInt: true,
        withDate: true,
        withNullPrototype: true,
        withSparseArray: true,
        withBoxedValues: true,
      }),
      fc.string({ unit: 'binary' }),
      fc.constantFrom(Symbol('s'), '\ud800', '%', '1', '2025-01-01', Object.create(Date.prototype)),
    );
    const holds = (value) => {
      const result = transform(Object.freeze(value));
      return result === undefined || kinds[filter.output](result);
    };
    fc.assert(fc.property(anything, holds), { seed: 1, numRuns: 200 });
  });

  if (args.length === 0) {
    test('makes no closure without arguments', () => expect(filter.build([])).toBe(filter.build([])));
  }
  if (filter.usage === undefined) {
    test('refuses arguments', () => expect(() => filter.build(['1'])).toThrow(DefinitionError));
  }
});

test('no two filters share a name', () => {
  for (const filter of builtInFilters) {
    for (const name of namesOf(filter)) expect(findFilter(normalizeName(name))).toBe(filter);
  }
  expect(findFilter('constructor')).toBeUndefined();
});

test.each(['substr', 'substr:a', 'substr:1,-1', 'substr:1,2,3', 'strToArray:""', 'strToInts:""', 'toDate:YYYY'])(
  '%s is a mistake',
  (rules) => {
    expect(() => api.pipeline(rules)).toThrow(DefinitionError);
  },
);

test('a function ignores the index that map passes', () => {
  expect([' a0', '1b '].map(api.trim)).toEqual(['a0', '1b']);
});

test('escapeJs gives the same text back inside any quotes', () => {
  const text = fc.string({ unit: fc.constantFrom(...'\\\'"`{}$<>/!-\n\r\0\u2028😀a', '\ud800') });
  const survives = (original) => {
    const escaped = api.escapeJs(original);
    expect(escaped).not.toMatch(/[<>]/);
    expect([...runInNewContext(`['${escaped}', "${escaped}", \`${escaped}\`]`)]).toEqual([
      original,
      original,
      original,
    ]);
  };
  fc.assert(fc.property(text, survives), { seed: 1 });
});
