import { anyOf, DefinitionError, FilterError, lazy, rule, schema } from '../src/index.js';

/** A small seeded generator, so that a failure can be replayed from its seed. */
export function randomFrom(seed) {
  let state = seed >>> 0;
  const next = () => {
    state = (state + 0x6d2b79f5) >>> 0;
    let mixed = Math.imul(state ^ (state >>> 15), state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  };
  const pick = (list) => list[Math.floor(next() * list.length)];
  const upTo = (most, make) => Array.from({ length: Math.floor(next() * (most + 1)) }, make);
  return { chance: (odds) => next() < odds, pick, upTo };
}

// Each kind: rules that start a field, rules that may follow them, and values that often pass.
const KINDS = [
  {
    heads: ['string', 'string:1,4', 'trim', 'string|trim|lower', 'stripControl', 'toStr', '', 'alpha', 'str|squish'],
    tails: [
      'minLen:2',
      'maxLen:3',
      'min:2',
      'between:1,3',
      'len:2',
      'in:ab,c,12',
      'notIn:c',
      'ne:ab',
      'eq:ab',
      'upper',
      'regex:^[a-c]{2}$',
      'regex:^\\w+$',
      'regex:/B/i',
      'alphaNum',
      'contains:b',
      'urlEncode',
      'byteLength:1,3',
      'default:ab',
    ],
    values: ['ab', 'c', ' ab ', 'AB', 'abc', '12', '😀😀', '\u0000'],
  },
  {
    heads: [
      'int',
      'uint',
      'number',
      'toInt',
      'toFloat',
      'int:1,20',
      'numeric',
      'bigint',
      'trim|int',
      'decimal:0,1',
      'digits:2',
      '',
    ],
    tails: [
      'min:2',
      'max:12',
      'between:2,12',
      'size:12',
      'gt:1',
      'lt:13',
      'lte:12',
      'range:2,12',
      'multipleOf:2',
      'in:2,12',
      'ne:2',
      'intEq:12',
      'port',
      'lat',
      'default:12',
      'toStr',
    ],
    values: [2, 12, '12', ' 2', 1.5, '1.5', -1, 0, 13],
  },
  {
    heads: ['bool', 'toBool', 'accepted', 'declined'],
    tails: ['eq:true', 'in:true,false', 'default:on'],
    values: [true, false, 'on', 0, 1, 'No'],
  },
  {
    heads: ['date', 'date:yyyy-mm-dd', 'dateTime', 'strToTime', 'trim|date', 'time'],
    tails: ['after:2020-01-01', 'lteDate:2024-02-29', 'before:today'],
    values: ['2024-02-29', '2023-01-31', '2024-03-09T08:15:00Z', '09:30', '2023-02-29'],
  },
  {
    heads: ['email', 'trim|lower|email', 'uuid', 'url', 'ipv4'],
    tails: ['maxLen:20'],
    values: [
      'a@example.com',
      'josé@example.com',
      '"a b"@example.com',
      '3f2504e0-4f89-41d3-9a0c-0305e82c3301',
      '192.0.2.1',
      'example.com',
    ],
  },
  {
    heads: [
      'array',
      'strings',
      'ints',
      'toArray',
      'strToArray',
      'strToInts',
      'array|unique',
      'trimStrings',
      'stringsToInts',
    ],
    tails: ['min:2', 'max:2', 'distinct', 'contains:1', 'unique', 'default:[]', 'minLen:1'],
    values: [[1, 2], ['1', '2'], ['1', 1], ['a', 'a'], '1,2', ',', [3]],
  },
  {
    heads: ['in:1,2,true', rule('in', 1, 'a', false), 'safe', 'object'],
    tails: ['min:1', 'maxLen:1'],
    values: [1, '1', 2, true, 'true', 'a', false, { k: 1 }, {}],
  },
];
const PRESENCE = [
  'required',
  'required',
  'required',
  'nullable',
  'sometimes',
  'present',
  'filled',
  'optional',
  'bail',
  'required|nullable',
];
const RARE = ['prohibited', 'confirmed', 'distinct'];
const REFERRING = [
  'requiredIf:@,12,ab,true',
  'requiredUnless:@,2,c',
  'requiredWith:@',
  'requiredWithout:@',
  'requiredWithAll:@,@',
  'requiredWithoutAll:@,@',
  'prohibitedIf:@,12,ab',
  'prohibitedUnless:@,2,ab',
  'excludeIf:@,12,ab',
  'excludeUnless:@,2,ab',
  'eqField:@',
  'neField:@',
  'gtField:@',
  'lteField:@',
];
const JSON_ODDS = [null, '', ' ', [], {}, 0, 'x', true, [null], 12, 'ab', [[]], { a: 1 }];
const OTHER_ODDS = [
  undefined,
  Symbol('odd'),
  5n,
  Number.NaN,
  -0,
  '\ud800',
  Object.create(null),
  new Date(0),
  new Date(Number.NaN),
  new Map(),
  () => 1,
  new URLSearchParams('a=1&b[]=2'),
  JSON.parse('{"__proto__":{"a":1},"constructor":2}'),
];
const KEYS = ['a', 'b', 'c', 'd'];
const CUSTOM = {
  validators: {
    short: (value) =>
      String(JSON.stringify(value, (_, each) => (typeof each === 'bigint' ? 0 : each))).length < 5 || 'is too long',
  },
  customFilters: {
    picky(value) {
      if (value === 2) throw new FilterError('No twos.');
      return value === 'c' ? '' : value;
    },
  },
};

/** A random schema, as a function of its engine, and a maker of inputs that often pass it. */
function draft(random, depth) {
  const { chance, pick, upTo } = random;
  const fields = new Map();

  function leaf(path) {
    const kind = pick(KINDS);
    fields.set(path, [
      pick(kind.heads),
      ...upTo(2, () => pick(kind.tails)),
      ...(chance(0.08) ? [pick(['short', 'picky'])] : []),
    ]);
    return (odds) =>
      structuredClone(chance(0.9) ? pick(kind.values) : pick(odds.filter((odd) => JSON_ODDS.includes(odd))));
  }

  function nested(path) {
    const [first, second] = [draft(random, depth + 1), draft(random, depth + 1)];
    const single = pick(['int', 'required|int', 'nullable|string|maxLen:2', 'int|default:2']);
    const [make, sample] = pick([
      [(engine) => first.build(engine), first.sample],
      [(engine) => anyOf(first.build(engine), second.build(engine)), (odds) => pick([first, second]).sample(odds)],
      [(engine) => ((inner) => lazy(() => inner))(first.build(engine)), first.sample],
      [(engine) => schema(single, engine), () => pick([2, '12', 'ab'])],
    ]);
    fields.set(path, [{ make }]);
    return sample;
  }

  function object(prefix, level) {
    const makers = KEYS.slice(0, pick([1, 2, 3, 4])).map((key) => [key, any(prefix + key, level + 1)]);
    return (odds) => {
      const entries = makers.filter(() => chance(0.88)).map(([key, make]) => [key, make(odds)]);
      if (chance(0.1)) entries.push(['z', 1]);
      if (chance(0.15) && entries[0]) entries.push([`${entries[0][0]}_confirmation`, entries[0][1]]);
      return Object.fromEntries(chance(0.3) ? entries.reverse() : entries);
    };
  }

  function shaped(path, level) {
    if (level > 2 || chance(0.7)) return depth < 1 && chance(0.08) ? nested(path) : leaf(path);
    const shape = pick(['object', 'list', 'list', 'record']);
    const own =
      shape === 'object'
        ? ['object', 'required', 'default:{}', 'maxLen:2', 'short']
        : ['array', 'max:2', 'min:1', 'unique', 'toArray', 'distinct', 'default:[]', 'ints'];
    if (shape === 'record') fields.set(path, ['object']);
    else if (chance(0.6))
      fields.set(
        path,
        upTo(2, () => pick(own)),
      );
    if (shape === 'object') return object(`${path}.`, level);
    const item = any(`${path}.*`, level + 1);
    return (odds) =>
      shape === 'list' ? upTo(3, () => item(odds)) : Object.fromEntries(upTo(2, (_, at) => [`k${at}`, item(odds)]));
  }

  function any(path, level) {
    const make = shaped(path, level);
    return (odds) => (chance(0.08) ? pick(odds) : make(odds));
  }

  const sample = object('', 0);
  const paths = [...fields.keys()];
  for (const rules of fields.values()) {
    if (chance(0.5)) rules.unshift(pick(PRESENCE));
    if (chance(0.04)) rules.push(pick(RARE));
    if (chance(0.2)) rules.push(pick(REFERRING).replaceAll('@', () => pick(paths)));
  }
  const options = {
    ...CUSTOM,
    strict: chance(0.12),
    skipOnEmpty: !chance(0.12),
    requiredByDefault: chance(0.08),
    stopOnError: pick(['field', 'field', true, false]),
    unknown: pick(['strip', 'strip', 'keep', 'reject']),
    maxErrors: pick([1000, 1000, 2]),
    scenes: { some: paths.filter(() => chance(0.5)) },
  };
  const derive = pick([
    (s) => s,
    (s) => s,
    (s) => s,
    (s) => s,
    (s) => s.scene('some'),
    (s) => s.partial(),
    (s) => s.check((data, ctx) => data.a === 2 && ctx.addError('a', 'No.')),
  ]);
  const build = (engine) =>
    derive(
      schema(
        Object.fromEntries(
          [...fields].map(([path, rules]) => [path, rules.map((each) => each.make?.(engine) ?? each)]),
        ),
        { ...options, ...engine },
      ),
    );
  return { build, sample, text: JSON.stringify([[...fields], options, String(derive)]) };
}

/** The well-formed one among the drafts that a seed gives. `json` keeps its inputs to what JSON can hold. */
export function randomSchema(seed, { json = false } = {}) {
  const random = randomFrom(seed);
  for (;;) {
    const { build, sample, text } = draft(random, 0);
    try {
      const [walked, generated] = [build({ compile: 'never' }), build({ compile: 'always' })];
      return {
        walked,
        generated,
        text: `seed ${seed}: ${text}`,
        input: () => sample(json ? JSON_ODDS : [...JSON_ODDS, ...OTHER_ODDS]),
      };
    } catch (error) {
      if (!(error instanceof DefinitionError)) throw error;
    }
  }
}
