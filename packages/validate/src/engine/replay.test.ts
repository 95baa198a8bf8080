import { setImmediate as nextTurn } from 'node:timers/promises';
import { expect, test, vi } from 'vitest';
import { onBothEngines } from '../../test/engines.js';
import { fails, verdictOf } from '../../test/tables.js';
import { anyOf, lazy } from '../index.js';

const yes = async () => true;
const no = async () => false;
const upTo = (length) => Array.from({ length }, (_, index) => index);

onBothEngines('async rules', ({ schema }) => {
  const verdict = async (rules, input, options) => verdictOf(await schema(rules, options).validateAsync(input));

  test('the sync methods refuse the schema, even where no async rule is reached', () => {
    for (const s of [
      schema({ a: [yes] }),
      schema({ a: schema([yes]) }),
      anyOf(
        schema('safe'),
        lazy(() => schema([yes])),
      ),
    ]) {
      for (const method of [s.validate, s.parse, s.is]) expect(() => method({})).toThrow('validateAsync');
    }
  });

  test('also where the rule lies behind more lazy schemas than are looked through', () => {
    const level = (left) => (left > 0 ? schema({ next: lazy(() => level(left - 1)) }) : schema([yes]));
    const input = upTo(120).reduce((next) => ({ next }), 1);
    expect(() => level(120).validate(input)).toThrow('validateAsync');
    return expect(level(120).parseAsync(input)).resolves.toEqual(input);
  });

  test('errors keep their order, whichever rule answers first', async () => {
    const slow = async () => (await nextTurn()) ?? false;
    expect(await verdict({ a: [slow], b: 'int', c: [no] }, { a: 1, b: 'x', c: 1 })).toEqual(
      fails('a:custom b:int c:custom'),
    );
    expect(await verdict({ a: [yes, slow], b: [no], c: 'int' }, { a: 1, b: 1, c: 'x' }, { stopOnError: true })).toEqual(
      fails('a:custom'),
    );
  });

  test.each(['field', false])("they run only after the field's earlier rules passed (%s)", async (stopOnError) => {
    const check = vi.fn(yes);
    const later = async () => check();
    const rules = { a: ['email', later], b: [no, later], c: [later], 'c.*': [no] };
    expect(await verdict(rules, { a: 'x', b: 1, c: [1] }, { stopOnError })).toEqual(
      fails('a:email b:custom c.0:custom'),
    );
    expect(check).not.toHaveBeenCalled();
  });

  const row = (slow) => schema({ a: [slow], b: [slow] });

  test.each([
    ['across nested schemas', (slow) => schema({ 'rows.*': row(slow) })],
    ['inside anyOf', (slow) => anyOf(schema('int'), schema({ 'rows.*': row(slow) }))],
    ['in a record inside anyOf', (slow) => anyOf(schema({ byId: 'object', 'byId.*': row(slow) }), schema('int'))],
  ])('16 run at a time, %s', async (_, make) => {
    let running = 0;
    let most = 0;
    const slow = async () => {
      most = Math.max(most, ++running);
      await nextTurn();
      return running-- > 0;
    };
    const rows = upTo(50).map((a) => ({ a, b: a }));
    expect((await make(slow).validateAsync({ rows, byId: { ...rows } })).ok).toBe(true);
    expect(most).toBe(16);
  });

  test('few more are started once maxErrors is reached or one has thrown', async () => {
    const check = vi.fn(() => false);
    await verdict({ '*': [async () => check()] }, upTo(1000), { maxErrors: 5 });
    expect(check.mock.calls.length).toBeLessThanOrEqual(5 + 16);
    check.mockClear().mockRejectedValueOnce(new Error('down'));
    await expect(verdict({ '*': [async () => check()] }, upTo(1000))).rejects.toThrow('down');
    expect(check.mock.calls.length).toBeLessThan(100);
  });

  test('a comparison waits for the other field', async () => {
    expect(await verdict({ a: 'gtField:b', b: [no] }, { a: 1, b: 2 })).toEqual(fails('b:custom'));
    expect(await verdict({ a: 'gtField:b', b: [yes] }, { a: 1, b: 2 })).toEqual(fails('a:gtField'));
  });

  test('they decide whether blank text is kept, and which branch is taken', async () => {
    expect(await verdict({ a: ['string', yes], b: ['string', no] }, { a: '', b: '' })).toEqual({ a: '' });
    expect(await anyOf(schema(['int', no]), schema(['string', yes])).parseAsync('1')).toBe('1');
  });

  test('a default that follows an emptied value is judged by itself', async () => {
    expect(await verdict({ a: [yes, 'trim:#|default:x'] }, { a: '#' })).toEqual({ a: 'x' });
  });

  test('concurrent calls share nothing', async () => {
    const s = schema({
      '*.a': [async (a, _, ctx) => (await nextTurn()) ?? a + ctx.get('*.b') === ctx.context.sum],
      '*.b': 'int',
    });
    const rows = [
      { a: 1, b: '1' },
      { a: 1, b: '2' },
    ];
    const results = await Promise.all([2, 3].map((sum) => s.validateAsync(rows, { context: { sum } })));
    expect(results.map(verdictOf)).toEqual([fails('1.a:custom'), fails('0.a:custom')]);
  });
});

onBothEngines("no user's rule runs twice for one place", ({ schema }) => {
  const either = (spy) => anyOf(schema([spy]), schema('email'));
  const cases = [
    ['beside async rules', (spy) => schema({ a: [spy], b: [yes, yes] }), { a: 1, b: 1 }],
    ['on a field that is compared with', (spy) => schema({ b: 'gtField:a', a: [spy] }), { a: 2, b: 1 }],
    ['in a list that is compared with', (spy) => schema({ 'a.*': [spy], 'b.*': 'eqField:a.0' }), { a: [1], b: [2, 3] }],
    [
      'in a nested schema that is compared with',
      (spy) => schema({ a: schema({ n: [spy] }), b: 'eqField:a.n' }),
      { a: { n: 1 }, b: 2 },
    ],
    ['on a field that a condition reads', (spy) => schema({ a: [spy], b: 'requiredWith:a' }), { a: 1 }],
    ['on blank text', (spy) => schema({ a: ['nullable|string', spy] }, { skipOnEmpty: false }), { a: '' }],
    ['in anyOf', either, 1],
    ['in an anyOf that a condition reads', (spy) => schema({ b: 'requiredWith:a', a: either(spy) }), { a: 1 }],
    [
      'in an anyOf that a rule reads',
      (spy) => schema({ a: either(spy), b: [(_, __, ctx) => ctx.get('a') > 0] }),
      { a: 1, b: 1 },
    ],
  ];

  test.each(cases)('%s', async (_, make, input) => {
    for (const answer of [true, false]) {
      const spy = vi.fn(() => answer);
      await make(spy)['~standard'].validate(input);
      expect(spy).toHaveBeenCalledOnce();
      await make(async () => spy()).validateAsync(input);
      expect(spy).toHaveBeenCalledTimes(2);
    }
  });
});
