import { expect, test, vi } from 'vitest';
import { onBothEngines } from '../../test/engines.js';
import { expectVerdict, fails, table, verdictOf } from '../../test/tables.js';
import { addFilter, addValidator, addValidators, DefinitionError, FilterError, rule, schema, val } from '../index.js';

const never = () => false;

table('what a rule returns', [
  [[() => true], 1, 1],
  ...[false, 'No', '', undefined, null, 1, {}].map((answer) => [[() => answer], 1, fails('input:custom')]),
]);

table(
  'local rules and filters',
  [
    [{ a: 'NOT_ever' }, { a: 1 }, fails('a:notEver')],
    [{ a: 'notEver' }, { a: ' ' }, {}],
    [{ a: 'requiredAlways' }, {}, fails('a:requiredAlways')],
    [{ a: 'email' }, { a: 'a@example.com' }, fails('a:email')],
    [{ a: 'twice|maxLen:2' }, { a: 'ab' }, fails('a:maxLen')],
    [{ a: 'twice|default:x', b: 'eqField:a' }, { b: 'xx' }, { a: 'xx', b: 'xx' }],
    [{ a: 'required|erase' }, { a: 1 }, fails('a:required')],
    [{ a: 'erase|int' }, { a: 1 }, {}],
  ],
  {
    validators: { notEver: never, requiredAlways: never, email: never },
    customFilters: { twice: (text) => text + text, erase: () => undefined },
  },
);

onBothEngines("users' code", ({ schema }) => {
  test('a rule gets the value so far, its arguments as text, and its place', () => {
    const seen = [];
    const spy = (value, args, { field, path, context, get }) =>
      seen.push([value, args, field, path, context, get('rows.*.b'), get('rows.0.b'), get('free.x'), get('toString')]) >
      0;
    const s = schema({ 'rows.*.a': ['int|spy:1,"x,y"', rule('spy', 2)], 'rows.*.b': 'int' }, { validators: { spy } });
    s.parse({ rows: [{ b: '5' }, { a: '1', b: '6' }], free: { x: 'y' } }, { context: { id: 7 } });
    const rest = ['rows.1.a', ['rows', 1, 'a'], { id: 7 }, 6, 5, 'y', undefined];
    expect(seen).toEqual([
      [1, ['1', 'x,y'], ...rest],
      [1, ['2'], ...rest],
    ]);
  });

  test('two rules may read each other', () =>
    expectVerdict(
      schema({ a: [(a, _, ctx) => a === ctx.get('b')], b: [(b, _, ctx) => b === ctx.get('a')] }),
      { a: 1, b: 1 },
      { a: 1, b: 1 },
    ));

  test('an error that a rule or a filter throws passes through', async () => {
    const error = new RangeError('mine');
    const raise = () => {
      throw error;
    };
    expect(() => schema([raise]).validate(1)).toThrow(error);
    expect(() => schema('raise', { customFilters: { raise } }).is(1)).toThrow(error);
    await expect(schema([async () => raise()]).validateAsync(1)).rejects.toBe(error);
  });

  test('a filter fails by throwing FilterError', () => {
    const refuse = () => {
      throw new FilterError('{field} will not do');
    };
    const { errors } = schema({ a: 'refuse|int' }, { customFilters: { refuse }, stopOnError: false }).validate({
      a: 'x',
    });
    expect(errors.all()).toEqual({ a: { refuse: 'a will not do' } });
  });

  test('a promise from a rule that is not async throws, and never passes', async () => {
    const s = schema([() => Promise.reject(new Error('ignored'))]);
    expect(() => s.validate(1)).toThrow('async: true');
    await expect(s.validateAsync(1)).rejects.toThrow('async: true');
  });

  test('no rule runs while a schema is built', () => {
    const check = vi.fn(never);
    const s = schema({ a: ['default:x', check] });
    expect(check).not.toHaveBeenCalled();
    expect(verdictOf(s.validate({}))).toEqual(fails('a:custom'));
  });
});

test('global names are bound when a schema is built', () => {
  const earlier = schema('ulid');
  expect(val('x', 'ulid').ok).toBe(false);
  addValidator('ulid', () => true);
  expect([earlier.is('x'), schema('ulid').is('x'), val('x', 'ulid').ok]).toEqual([false, true, true]);
  expect(schema('ulid', { validators: { ulid: never } }).is('x')).toBe(false);
});

test('global rules and filters have messages and arguments', async () => {
  addValidator('word', (text, [count]) => text.split(' ').length === Number(count), {
    message: '{field} must have {0} words',
  });
  addValidators({ later: { validate: () => Promise.resolve(true), async: true } });
  addFilter('suffix', (text, [end]) => text + end);
  expect(val('a', 'word:2').errors.one()).toBe('input must have 2 words');
  expect(await schema('suffix:" b"|word:2|later').parseAsync('a')).toBe('a b');
});

test.each([
  () => addValidator('a|b', never),
  () => addValidator('', never),
  () => addValidator('fine', 'no function'),
  () => schema('x', { customFilters: { x: async () => 1 } }),
])('%s is a mistake', (define) => {
  expect(define).toThrow(DefinitionError);
});
