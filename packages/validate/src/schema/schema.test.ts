import { afterEach, describe, expect, test, vi } from 'vitest';
import { onBothEngines } from '../../test/engines.js';
import { expectVerdict, fails, verdictOf } from '../../test/tables.js';
import { config, DefinitionError, defineRules, resetConfig, schema, ValidationError, val } from '../index.js';
import { ru } from '../locales/ru.js';
import { zhCN } from '../locales/zh-CN.js';

afterEach(resetConfig);

onBothEngines('the methods of a schema', ({ schema }) => {
  const s = schema({ a: 'required|int', 'b.c': 'int', 'b.d': 'int' });

  test('parse gives the data, or throws the errors', async () => {
    expect(s.parse({ a: '1' })).toEqual({ a: 1 });
    expect(await s.parseAsync({ a: '1' })).toEqual({ a: 1 });
    expect(() => s.parse({})).toThrow(ValidationError);
    await expect(s.parseAsync({})).rejects.toMatchObject({ name: 'ValidationError', errors: s.validate({}).errors });
  });

  test('passed holds the top-level fields that passed whole', () => {
    expect(s.validate({ a: '1', b: { c: 1, d: 'x' }, e: 1 }).passed).toEqual({ a: 1 });
    expect(s.validate({ b: { c: '1' } }).passed).toEqual({ b: { c: 1 } });
    expect(s.validate(null).passed).toEqual({});
  });

  test('checking stops at maxErrors', () => {
    const check = vi.fn(() => false);
    const { errors } = schema({ '*': [check] }, { maxErrors: 3 }).validate([1, 2, 3, 4, 5]);
    expect([errors.issues.length, errors.truncated, check.mock.calls.length]).toEqual([3, true, 3]);
    expect(schema({ '*': 'int' }).validate(new Array(1500)).errors.issues).toHaveLength(1000);
    expect(s.validate({}).errors.truncated).toBe(false);
    expect(schema('int', { stopOnError: true }).validate('x').errors.truncated).toBe(false);
  });

  test('with binds a locale and a context, and a call wins over it', () => {
    const bound = schema([(value, _, { context }) => value === context.wanted]).with({
      locale: ru,
      context: { wanted: 1 },
    });
    expect([bound.is(1), bound.is(1, { context: { wanted: 2 } }), bound.with({ locale: zhCN }).is(1)]).toEqual([
      true,
      false,
      true,
    ]);
    expect(bound.validate(2).errors.one()).toMatch(/[а-я]/);
    expect(bound.validate(2, { locale: zhCN }).errors.one()).toMatch(/\p{Script=Han}/u);
  });

  test('the methods can be handed to those of a list, which pass an index', async () => {
    const bound = schema([(value, _, { context }) => value === context.wanted]).with({ context: { wanted: 1 } });
    expect([1, 2, 1].filter(bound.is)).toEqual([1, 1]);
    expect(await Promise.all([1, 1].map(bound.parseAsync))).toEqual([1, 1]);
  });

  test('a schema does not change with what it was built from', () => {
    const rules = { a: ['int'], b: 'int' };
    const options = { labels: { a: 'A' }, messages: { int: '{field}?' }, scenes: { one: ['a'] } };
    const built = schema(rules, options);
    rules.a.push('min:5');
    options.labels.a = 'B';
    options.messages.int = 'changed';
    options.scenes.one.push('b');
    expect(built.scene('one').parse({ a: 1, b: 2 })).toEqual({ a: 1 });
    expect(built.scene('one').validate({ a: 'x' }).errors.one()).toBe('A?');
  });

  test('a rule may call the schema that it is part of', () => {
    const tree = schema({ '*.n': 'int', '*.more': [(more) => tree.is(more)] });
    expect(verdictOf(tree.validate([{ more: [{ n: 1 }, { n: 'x' }] }, { n: 'x' }]))).toEqual(
      fails('0.more:custom 1.n:int'),
    );
  });
});

test('a schema gives the same answers before and after it is hot', () => {
  const s = schema({ a: 'required|int', 'b.*': 'email' });
  const answers = Array.from({ length: 300 }, () =>
    JSON.stringify([s.validate({ a: '1' }), s.validate({ b: [1] }), s.is({})]),
  );
  expect(new Set(answers).size).toBe(1);
});

test('val checks one value, whose field is "input"', () => {
  expect(val('7', 'required|int')).toEqual({ ok: true, data: 7 });
  expect(val('', 'int')).toEqual({ ok: true, data: undefined });
  expect(val('x', ['int']).errors.issues).toMatchObject([{ field: 'input', path: [], rule: 'int' }]);
  expect(val('x', 'int', { locale: ru }).errors.one()).toMatch(/[а-я]/);
  expect(() => val(1, 'itn')).toThrow(DefinitionError);
});

test('defineRules gives its rules back', () => {
  const rules = { a: 'int' };
  expect(defineRules(rules)).toBe(rules);
});

describe('config', () => {
  const rules = { a: 'int', b: 'int' };
  const count = (s) => s.validate({ a: 'x', b: 'x' }).errors.issues.length;

  test('sets defaults for the schemas that are built later', () => {
    const earlier = schema(rules);
    config({ stopOnError: true });
    expect([earlier, schema(rules), schema(rules, { stopOnError: 'field' })].map(count)).toEqual([2, 1, 2]);
    config({ stopOnError: undefined, maxErrors: undefined });
    expect(count(schema(rules))).toBe(2);
  });

  test('reaches val, until resetConfig', () => {
    const verdicts = [val(null, 'int').ok];
    config({ skipOnEmpty: false });
    verdicts.push(val(null, 'int').ok);
    resetConfig();
    expect([...verdicts, val(null, 'int').ok]).toEqual([true, false, true]);
  });

  test('has its locale read at each call', () => {
    const s = schema('int', { compile: 'always' });
    const english = s.validate('x').errors.one();
    config({ locale: ru });
    expect(s.validate('x').errors.one()).toMatch(/[а-я]/);
    resetConfig();
    expect(s.validate('x').errors.one()).toBe(english);
  });

  test('refuses an option that would change the types', () => {
    expect(() => config({ strict: true })).toThrow('There is no option "strict"');
  });
});

onBothEngines('scenes', ({ schema }) => {
  const rules = {
    id: 'required|int',
    name: 'required',
    'rows.*.sku': 'required',
    'rows.*.qty': 'required|int',
    rows: 'maxLen:1',
  };
  const scenes = { update: ['name', 'rows.*.sku'], rows: ['rows'], none: [] };
  const input = { id: 'x', name: 'n', rows: [{ sku: 'A', qty: 'x' }] };

  test.each(['strip', 'keep', 'reject'])('other fields are never checked, output or unknown (%s)', async (unknown) => {
    const s = schema(rules, { scenes, unknown });
    await expectVerdict(s.scene('update'), input, { name: 'n', rows: [{ sku: 'A' }] });
    await expectVerdict(s.scene('none'), input, {});
  });

  test('a scene has the parents of its paths, and all below them', async () => {
    const s = schema(rules, { scenes });
    await expectVerdict(s.scene('update'), { name: 'n', rows: [{}, {}] }, fails('rows:maxLen'));
    await expectVerdict(s.scene('rows'), input, fails('rows.0.qty:int'));
  });

  test('references still see the other fields, cleaned', async () => {
    const s = schema({ a: 'requiredIf:b,x|neField:b', b: 'lower|email' }, { scenes: { one: ['a'] } }).scene('one');
    await expectVerdict(s, { b: 'X' }, fails('a:requiredIf'));
    await expectVerdict(s, { a: 'x', b: 'X' }, fails('a:neField'));
  });

  test('a path may lead into a nested schema', async () => {
    const s = schema({ n: [schema({ a: 'int', b: 'required' })] }, { scenes: { one: ['n.a'] } });
    await expectVerdict(s.scene('one'), { n: { a: '1' } }, { n: { a: 1 } });
  });

  test('an async rule outside the scene does not make it async', async () => {
    const s = schema({ a: 'int', b: [async () => false] }, { scenes: { one: ['a'] } });
    await expectVerdict(s.scene('one'), { a: 1, b: 1 }, { a: 1 });
  });

  test('mistakes are refused', () => {
    expect(() => schema(rules, { scenes }).scene('updat')).toThrow('Did you mean "update"?');
    expect(() => schema(rules).scene('constructor')).toThrow(DefinitionError);
    expect(() => schema(rules, { scenes: { one: 'id' } })).toThrow('list of paths');
  });
});
