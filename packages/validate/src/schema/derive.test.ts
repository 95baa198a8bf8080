import { expect, test, vi } from 'vitest';
import { onBothEngines } from '../../test/engines.js';
import { expectVerdict, fails, verdictOf } from '../../test/tables.js';
import { DefinitionError } from '../index.js';

onBothEngines('derived schemas', ({ schema }) => {
  const user = schema(
    { name: 'required', role: 'default:user', 'home.city': 'required' },
    { labels: { name: 'Name' }, scenes: { edit: ['name', 'role'] } },
  );
  const ann = { name: 'Ann', role: 'admin', home: { city: 'Oslo' } };

  test('extend adds fields, replaces repeated ones, and leaves the original alone', async () => {
    await expectVerdict(user.extend({ age: 'required', name: 'int' }), ann, fails('name:int age:required'));
    await expectVerdict(user, ann, ann);
    await expectVerdict(
      user.scene('edit').extend({ age: 'int' }),
      { ...ann, age: 1 },
      { name: 'Ann', role: 'admin', age: 1 },
    );
  });

  test('extend merges options, and keeps local rules', () => {
    const base = schema(
      { a: 'odd' },
      { validators: { odd: (n) => n % 2 === 1 }, labels: { a: 'A' }, messages: { odd: '{field}!' } },
    );
    const more = base.extend(
      { b: 'odd' },
      { labels: { b: 'B' }, messages: { unknown: '{field}?' }, unknown: 'reject' },
    );
    expect(more.validate({ a: 2, b: 2, c: 2 }).errors.messages()).toEqual({ a: ['A!'], b: ['B!'], c: ['c?'] });
  });

  test('pick and omit take top-level fields, with all below them', async () => {
    await expectVerdict(user.pick('home'), ann, { home: { city: 'Oslo' } });
    await expectVerdict(user.omit('home', 'role'), ann, { name: 'Ann' });
    await expectVerdict(user.omit('role').scene('edit'), ann, { name: 'Ann' });
    await expectVerdict(user.pick(), ann, {});
    expect(user.pick('name').validate({}).errors.one()).toBe('Name is required.');
  });

  test('partial adds sometimes to each top-level field', async () => {
    await expectVerdict(user.partial(), {}, {});
    await expectVerdict(user.partial().partial(), { name: '', home: {} }, fails('name:required home.city:required'));
    await expectVerdict(user.partial().extend({ name: 'required' }), {}, fails('name:required'));
    await expectVerdict(schema({ a: [schema('required|int|default:1')] }).partial(), {}, {});
    await expectVerdict(schema({ a: [schema('required|int')] }).partial(), { a: null }, fails('a:required'));
    await expectVerdict(schema({ a: 'int' }, { requiredByDefault: true }).partial(), { a: null }, {});
  });

  test('a binding and form() last through what is derived', async () => {
    const s = schema({ 'a.*': [(a, _, { context }) => a === context.a] }).with({ context: { a: 'x' } });
    await expectVerdict(s.form().partial().extend({ b: 'int' }).pick('a'), { a: 'x' }, { a: ['x'] });
  });

  const checked = user.check(() => {});

  test.each([
    [() => user.pick('nam'), 'Did you mean "name"?'],
    [() => user.omit('home.city'), 'top-level'],
    [() => user.extend('int'), 'map of fields'],
    [() => schema('int').extend({}), 'map of fields'],
    [() => schema({ a: 'eqField:b', b: 'safe' }).omit('b'), 'There is no field "b"'],
    [() => user.check('x'), 'function'],
    [() => checked.pick('name'), 'check()'],
    [() => checked.omit('name'), 'check()'],
    [() => checked.partial(), 'check()'],
    [() => checked.scene('edit'), 'check()'],
  ])('%s is refused', (derive, cause) => {
    expect(derive).toThrow(DefinitionError);
    expect(derive).toThrow(cause);
  });
});

onBothEngines('a check of the whole', ({ schema }) => {
  const base = schema({ 'rows.*': 'int', total: 'int' }, { stopOnError: false });

  test('runs once all fields pass, on the clean data', () => {
    const check = vi.fn();
    expect(base.check(check).is({ total: 'x' })).toBe(false);
    expect(base.check(check).validate({ total: 'x' }).ok).toBe(false);
    base.check(check).parse({ total: '1' }, { context: { id: 7 } });
    expect(check.mock.calls).toMatchObject([[{ total: 1 }, { context: { id: 7 } }]]);
  });

  test('reports at any path', () => {
    const s = base
      .check((_, ctx) => ctx.addError('rows.0', '{field} is off'))
      .check((_, ctx) => [ctx.addError('', 'All is off'), ctx.addError(['x', 1], 'Off')]);
    const { errors, passed } = s.validate({ rows: [1], total: 1 });
    expect(errors.issues.map(({ field, path, rule, message }) => [field, path, rule, message])).toEqual([
      ['rows.0', ['rows', 0], 'check', 'rows.0 is off'],
      ['input', [], 'check', 'All is off'],
      ['x.1', ['x', 1], 'check', 'Off'],
    ]);
    expect(passed).toEqual({ total: 1 });
  });

  test('lasts through extend, and in a nested schema', async () => {
    const s = base.check((data, ctx) => data.total > 1 || ctx.addError('total', 'Too low')).extend({ a: 'int' });
    await expectVerdict(schema({ '*': [s] }), [{ total: 2 }, { total: 1 }], fails('1.total:check'));
    await expectVerdict(
      schema('int').check((n, ctx) => n > 1 || ctx.addError('', 'Low')),
      '1',
      fails('input:check'),
    );
  });

  test('may be async, but must say so', async () => {
    const s = base.check(async (_, ctx) => ctx.addError(await 'total', 'No'));
    expect(verdictOf(await s.validateAsync({}))).toEqual(fails('total:check'));
    expect(() => s.validate({})).toThrow('validateAsync');
    await expect(base.check(() => Promise.resolve()).validateAsync({})).rejects.toThrow('promise');
  });
});
