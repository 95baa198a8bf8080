import { expect, test, vi } from 'vitest';
import { onBothEngines } from '../../test/engines.js';
import { expectVerdict, fails, table, verdictOf } from '../../test/tables.js';
import { anyOf, DefinitionError, lazy, schema } from '../index.js';

const point = schema({ x: 'required|int' });

table('a nested schema', [
  [{ p: point }, { p: { x: '1', y: 2 } }, { p: { x: 1 } }],
  [{ p: [point] }, {}, {}],
  [{ p: ['required', point] }, {}, fails('p:required')],
  [{ p: ['nullable', point] }, { p: null }, { p: null }],
  [{ p: ['default:{"x":"1"}', point] }, {}, { p: { x: 1 } }],
  [{ 'p.*': [point] }, { p: [{}, null] }, fails('p.0.x:required p.1:object')],
  [{ p: [point, (p) => p.x === 1] }, { p: { x: '1' } }, { p: { x: 1 } }],
  [{ p: [point] }, { p: { x: '1', y: 2 } }, { p: { x: 1 } }, { strict: true, unknown: 'reject' }],
  [{ p: [point], q: 'int|gtField:p.x' }, { p: { x: '2' }, q: 1 }, fails('q:gtField')],
  [{ p: [schema({ x: 'int|min:5' })], q: 'int|gtField:p.x' }, { p: { x: 2 }, q: 1 }, fails('p.x:min')],
  [{ n: [schema('required|int')] }, {}, fails('n:required')],
  [{ n: ['optional', schema('required|int')] }, {}, {}],
  [{ n: ['bail', schema('required|int')] }, {}, fails('n:required')],
  [{ n: [schema('int|default:1')] }, {}, { n: 1 }],
  [{ n: [schema('nullable|int')] }, { n: null }, { n: null }],
  [{ n: ['sometimes', schema('nullable|int')] }, { n: null }, { n: null }],
  [{ '*': [schema('int')] }, [null], fails('0:int')],
]);

onBothEngines('anyOf', ({ schema }) => {
  const circle = schema({ kind: 'required|in:circle', r: 'required|int' });
  const box = schema({ kind: 'required|in:box', w: 'required', h: 'required', d: 'required' });

  test('takes the first that passes', async () => {
    await expectVerdict(anyOf(schema('int'), schema('string')), '1', 1);
    await expectVerdict(anyOf(schema('string'), schema('int')), '1', '1');
    await expectVerdict(schema({ '*': anyOf(schema('int'), schema('bool')) }), ['2', 'on'], [2, true]);
  });

  test('reports the branch whose single-value in: matches', () =>
    expectVerdict(anyOf(circle, box), { kind: 'box' }, fails('w:required h:required d:required')));

  test('else the one with the fewest errors', () =>
    expectVerdict(schema({ s: anyOf(box, circle) }), { s: { kind: 'x' } }, fails('s.kind:in s.r:required')));

  test('and among those the one that got furthest, then the first', async () => {
    const s = anyOf(schema('int'), schema('bool'), schema({ '*': 'int' }));
    await expectVerdict(s, ['x'], fails('0:int'));
    await expectVerdict(s, 'x', fails('input:int'));
  });

  test('a reference sees what the chosen branch gave', () =>
    expectVerdict(
      schema({ a: anyOf(schema('email'), schema('bool')), b: 'requiredIf:a,true' }),
      { a: 'on' },
      fails('b:requiredIf'),
    ));
});

function nest(depth, leaf, wrap) {
  let value = leaf;
  for (let level = 0; level < depth; level++) value = wrap(value);
  return value;
}

const rulesOf = (result) => (result.ok ? [] : result.errors.issues.map(({ rule }) => rule));

onBothEngines('lazy', ({ schema }) => {
  const chain = (n, top = 'safe') => {
    const s = schema({ n, top, next: lazy(() => s) });
    return s;
  };
  const union = (n, top = 'safe') => {
    const s = anyOf(schema(['required|int']), schema({ n, top, next: ['required', lazy(() => s)] }));
    return s;
  };
  const linked = (depth, leaf) => nest(depth, leaf, (next) => ({ n: 1, next }));
  const cycle = { n: 1, top: 1 };
  cycle.next = cycle;

  test('recurses, with whole paths', () =>
    expectVerdict(chain('int'), linked(2, { n: 'x' }), fails('next.next.n:int')));

  test('takes 256 levels, and an object that is only shared', () => {
    expect([256, 257].map((depth) => chain('int').is(linked(depth, {})))).toEqual([true, false]);
    const tree = schema({ '*': lazy(() => tree) });
    const shared = [];
    expect(tree.is([shared, [shared]])).toBe(true);
  });

  test.each([
    ['a chain', chain],
    ['anyOf', union],
  ])('a cycle or very deep input fails depth in %s', async (_, make) => {
    for (const input of [cycle, { top: 1, next: linked(100_000, 1) }]) {
      expect(rulesOf(make('int').validate(input))).toEqual(['depth']);
      expect(make('int').is(input)).toBe(false);
      expect(rulesOf(await make('int', [async () => true]).validateAsync(input))).toEqual(['depth']);
    }
  });

  test('depth is reported even from a branch with more errors', () => {
    expect(rulesOf(union('email').validate(cycle))).toContain('depth');
  });

  test('the stack is safe where each level is itself deep', () => {
    const path = Array(40).fill('a').join('.');
    const s = schema({ [path]: anyOf(schema({ b: lazy(() => s) })) });
    const input = nest(300, {}, (b) => nest(40, { b }, (a) => ({ a })));
    expect(rulesOf(s.validate(input))).toEqual(['depth']);
  });

  test('a schema that is built anew at each level ends too', () => {
    const make = () => schema({ next: lazy(make) });
    expect(rulesOf(make().validate(cycle))).toEqual(['depth']);
  });

  test('an async rule is known behind many lazy schemas', async () => {
    const s = nest(10, schema([async () => false]), (inner) => schema({ next: lazy(() => inner) }));
    expect((await s['~standard'].validate(linked(10, 1))).issues).toHaveLength(1);
  });

  test.each([
    ['sync', (count) => count],
    ['async', (count) => async () => count()],
  ])('recursive anyOf is not exponential (%s)', async (_, asRule) => {
    const depth = 40;
    for (const [leaf, expected] of [
      [{ op: 'b' }, []],
      [{ op: 'c' }, ['in']],
    ]) {
      let calls = 0;
      const count = () => ++calls <= 8 * depth || expect.unreachable('too many calls');
      const branch = (op) => schema({ n: [asRule(count)], next: lazy(() => s), op: `required|in:${op}` });
      const s = anyOf(branch('a'), branch('b'));
      expect(rulesOf(await s.validateAsync(nest(depth, leaf, (next) => ({ n: 1, next, op: 'b' }))))).toEqual(expected);
    }
  });

  test('its function is called once, when first needed', () => {
    const get = vi.fn(() => point);
    const s = schema({ p: ['default:1', lazy(get)] });
    expect(get).not.toHaveBeenCalled();
    expect([s.validate({}), s.validate({ p: {} })].map(verdictOf)).toEqual([fails('p:object'), fails('p.x:required')]);
    expect(get).toHaveBeenCalledOnce();
  });
});

test.each([
  () => anyOf(),
  () => anyOf('int'),
  () => lazy(point),
  () => lazy(() => 'int').validate(1),
  () => schema({ p: point, 'p.y': 'int' }),
])('%s is a mistake', (build) => {
  expect(build).toThrow(DefinitionError);
});
