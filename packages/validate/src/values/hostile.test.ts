import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { onBothEngines } from '../../test/engines.js';
import { expectVerdict, fails, verdictOf } from '../../test/tables.js';
import { listRules, rule } from '../index.js';

const cycle = { list: [] };
cycle.list.push(cycle);
let deep = [];
for (let level = 0; level < 50_000; level++) deep = [deep];

// biome-ignore format: a table
const ODD_VALUES = [
  Symbol('s'), 10n ** 30n, Number.NaN, -0, Number.NEGATIVE_INFINITY, '\ud800', 'a\udc00@example.com', 'http://\ud800.com', '%', '\0',
  Object.create(null), { toString: 1, valueOf: 1, toJSON: 1, length: 1 }, { [Symbol.toStringTag]: 'File' }, () => {}, new Date(Number.NaN),
  new Date(8.64e15), Object.create(Date.prototype), new Map(), new Uint8Array(1), Object('boxed'), /x/, new Array(3), [Symbol('s'), 1n], cycle, [deep, deep],
];

const ARGUMENTS = ['', ':1', ':1,2', ':other', ':other,1', ':today', ':png'];
const FILTERS = [
  'trim',
  'toInt',
  'toInt64',
  'toStr',
  'toArray',
  'unique',
  'urlEncode',
  'urlDecode',
  'toDate',
  'strToInts',
  'camel',
];

onBothEngines('hostile input', ({ schema }) => {
  /** The rule with each of the arguments that it takes. */
  function schemasFor(name) {
    return ARGUMENTS.flatMap((args) => {
      try {
        return schema({ x: name + args, other: 'safe' }, { messages: { x: '{value}' } });
      } catch {
        return [];
      }
    });
  }

  test.each([...listRules().map(({ name }) => name), ...FILTERS])('%s never throws', async (name) => {
    const schemas = schemasFor(name);
    expect(schemas).not.toEqual([]);
    for (const s of schemas) {
      for (const x of ODD_VALUES) {
        for (const other of [x, cycle]) expect((await s.validateAsync({ x, other })).ok).toBeTypeOf('boolean');
      }
    }
  });

  test('the keys of Object.prototype are ordinary keys', async () => {
    const keys = ['__proto__', 'constructor', 'toString', 'hasOwnProperty'];
    const all = (value) => Object.fromEntries(keys.map((key) => [key, value]));
    const input = all({ admin: true });
    for (const s of [schema(all('object')), schema({}, { unknown: 'keep' })]) {
      expect(Object.entries(s.parse(input))).toEqual(Object.entries(input));
      expect(Object.getPrototypeOf(s.parse(input))).toBe(Object.prototype);
    }
    expect(Object.keys(schema({ m: 'object', 'm.*.admin': 'bool' }).parse({ m: input }).m)).toEqual(keys);
    expect(Object.keys(schema(all('required')).validate({}).errors.all())).toEqual(keys);
    expect(Object.keys(schema({ '__proto__.admin': 'default:yes' }).parse({}))).toEqual(['__proto__']);
    expect({}.admin).toBeUndefined();
  });

  test('nothing is read from a polluted prototype, even by a schema that is already warm', () => {
    const s = schema({ admin: 'bool', name: 'requiredWith:admin', 'in.admin': 'bool' }, { unknown: 'reject' });
    s.validate({ in: {} });
    const verdicts = [];
    try {
      Object.assign(Object.prototype, { admin: true, extra: 1 });
      verdicts.push(verdictOf(s.validate({ in: {} })), s.is({ in: {} }));
    } finally {
      for (const key of ['admin', 'extra']) Reflect.deleteProperty(Object.prototype, key);
    }
    expect(verdicts).toStrictEqual([{ in: {} }, true]);
  });

  test('getters of a class count, but not its methods or what a plain object inherits', async () => {
    class Base {
      get a() {
        return '1';
      }
      b() {}
    }
    const s = schema({ a: 'int', b: 'safe', constructor: 'safe' });
    await expectVerdict(s, new (class extends Base {})(), { a: 1 });
    await expectVerdict(s, Object.create({ a: 1 }), {});
    await expectVerdict(s, Object.assign(Object.create(null), { a: '1' }), { a: 1 });
  });

  test('frozen input, and input from another realm, are read like any other', async () => {
    const s = schema({ 'a.*': 'int', at: 'date:yyyy', constructor: 'safe' });
    await expectVerdict(s, Object.freeze({ a: Object.freeze(['1']) }), { a: [1] });
    await expectVerdict(s, runInNewContext('({ a: ["1"], at: new Date(0) })'), { a: [1], at: '1970' });
  });

  test.each(['"]; throw 1; //', "'+process+'", `\`\${process}\``, '*/ \u2028\n', '\ud800', '</script>'])(
    '%j stays text as a key and as an argument',
    async (text) => {
      const s = schema(Object.fromEntries([[text, [rule('in', text), rule('default', text)]]]));
      await expectVerdict(s, {}, { [text]: text });
      await expectVerdict(s, { [text]: 'x' }, fails(`${text}:in`));
    },
  );
});
