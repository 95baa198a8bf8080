import { expect, test } from 'vitest';
import { onBothEngines } from '../../test/engines.js';
import { expectVerdict, fails } from '../../test/tables.js';
import { anyOf } from '../index.js';

const list = { 'a.*': 'int' };
const rows = { 'r.*.sku': 'string', 'r.*.qty': 'int' };

/** What a framework hands over: each key once, with a list if it was repeated. */
function flatRecord(params) {
  const sentFor = (key) => (params.getAll(key).length > 1 ? params.getAll(key) : params.get(key));
  return Object.fromEntries([...params.keys()].map((key) => [key, sentFor(key)]));
}

onBothEngines('forms', ({ schema }) => {
  test.each([
    ['a[b]=1&a.c=2', { 'a.b': 'int', 'a.c': 'int' }, { a: { b: 1, c: 2 } }],
    ['a.b=1', { 'a\\.b': 'int' }, { 'a.b': 1 }],
    ['a[]=1&a[]=2', list, { a: [1, 2] }],
    ['a=1&a=2', list, { a: [1, 2] }],
    ['a=1', list, { a: [1] }],
    ['a=1', { a: 'ints' }, { a: [1] }],
    ['a=', list, {}],
    ['a=1,2', { a: 'strToInts' }, { a: [1, 2] }],
    ['a=1&a=2', { a: 'int' }, fails('a:int')],
    ['a=1&a=2', { a: 'safe' }, { a: ['1', '2'] }],
    ['a[]=1', { a: 'int' }, fails('a:int')],
    ['a[10]=3&a[2]=2&a[0]=1', list, { a: [1, 2, 3] }],
    ['a[4294967296]=2&a[99999999999999999999]=3&a[1]=1', list, { a: [1, 2, 3] }],
    ['a[x]=1', list, fails('a:array')],
    ['r[3][sku]=B&r[1][sku]=A&r.1.qty=2', rows, { r: [{ sku: 'A', qty: 2 }, { sku: 'B' }] }],
    ['r[][sku]=A', rows, fails('r:array')],
    ['r[0][tags]=x', { 'r.*.tags.*': 'string' }, { r: [{ tags: ['x'] }] }],
    ['m[5]=1&m[9]=2', { m: 'object', 'm.*': 'int' }, { m: { 5: 1, 9: 2 } }],
    ['m[x][y]=1', { m: 'object' }, { m: { x: { y: '1' } } }],
    ['a[b=1', { 'a[b': 'int', a: 'int' }, { 'a[b': 1 }],
    ['a=1&a[b]=2', { 'a.b': 'int' }, fails('a:object')],
    ['a=2&a[0]=1', list, { a: [1, 2] }],
    ['a=x&a_confirmation=x', { a: 'confirmed' }, { a: 'x' }],
    ['n[tags]=1', { n: [schema({ 'tags.*': 'int' })] }, { n: { tags: [1] } }],
    ['a=1', { a: [schema('ints')] }, { a: [1] }],
    ['__proto__[x]=1&constructor[prototype][x]=1', { x: 'int' }, {}],
  ])('%s for %j', async (query, rules, expected) => {
    const params = new URLSearchParams(query);
    const formData = new FormData();
    for (const [key, value] of params) formData.append(key, value);
    await expectVerdict(schema(rules), params, expected);
    await expectVerdict(schema(rules), formData, expected);
    await expectVerdict(schema(rules).form(), flatRecord(params), expected);
  });

  test('a form is accepted wherever an object is', async () => {
    const q = new URLSearchParams('a=1');
    await expectVerdict(schema({ 'q.a.*': 'int' }), { q }, { q: { a: [1] } });
    await expectVerdict(schema({ q: [schema(list)] }), { q }, { q: { a: [1] } });
    await expectVerdict(schema({ q: 'object' }), { q }, { q: { a: '1' } });
  });

  test('a plain object is no form unless the schema says so', async () => {
    await expectVerdict(schema(list), { a: '1' }, fails('a:array'));
    await expectVerdict(schema(list).form(), { a: [1] }, { a: [1] });
    await expectVerdict(schema(rows).form(), { r: [{ qty: '1' }] }, { r: [{ qty: 1 }] });
    await expectVerdict(schema(list).form(), null, fails('input:object'));
  });

  test('each branch of anyOf reads a record for itself', async () => {
    const many = schema({ kind: 'required|in:many', 'to.*': 'int' });
    const single = schema({ kind: 'required|in:one', to: 'int', 'box.size': 'int' });
    const either = anyOf(many, single).form();
    await expectVerdict(either, { kind: 'many', to: '1' }, { kind: 'many', to: [1] });
    await expectVerdict(either, { kind: 'one', to: '1', 'box[size]': '2' }, { kind: 'one', to: 1, box: { size: 2 } });
    await expectVerdict(either, { kind: 'one', to: 'x', 'box[size]': 'x' }, fails('to:int box.size:int'));
  });

  test('a name of more than 256 keys is one key', () => {
    const name = `a${'[b]'.repeat(50_000)}`;
    expect(schema({}, { unknown: 'keep' }).parse(new URLSearchParams([[name, '1']]))).toEqual({ [name]: '1' });
  });
});
