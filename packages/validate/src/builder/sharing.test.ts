import { expect, test, vi } from 'vitest';
import { addValidator, schema, Validation } from '../index.js';
import { compose } from './compose.js';
import { TrieCache } from './trie-cache.js';

vi.mock('./compose.js', { spy: true });

function request(id) {
  const v = new Validation(
    { a: id, b: id, c: id, d: id, e: id, f: 'x' },
    { validators: { own: (value) => value === id } },
  );
  v.addValidator('mine', async (value) => value === id).addFilter('plus', (value) => value + id);
  v.stringRules({ a: 'mine|own', b: ['int', (value) => value === id], c: 'plus', e: 'max:-1', f: 'int' });
  v.addRule('d', 'never')
    .setFilterFunc((value) => value * id)
    .setCheckFunc((value) => value !== id * id)
    .setMessage(`d${id}`);
  v.withMessages({ e: () => `e${id}`, int: `{field}!${id}` }).withTranslates({ f: `F${id}` });
  return v.withScenes({ all: ['a', 'b', 'c', 'd', 'e', 'f'] });
}

test('concurrent validations share one plan, and none of their closures, messages or labels', async () => {
  compose.mockClear();
  // Enough for the plan to be compiled on the way.
  const validations = Array.from({ length: 300 }, (_, id) => request(id));
  await Promise.all(validations.map((v) => v.validateAsync('all')));
  for (const [id, v] of validations.entries()) {
    expect(v.errors.messages()).toEqual({ d: [`d${id}`], e: [`e${id}`], f: [`F${id}!${id}`] });
  }
  expect(compose).toHaveBeenCalledTimes(1);
});

test('messages do not stay behind in the shared plan', () => {
  const said = (messages) => {
    const v = new Validation({}, { messages }).stringRule('left', 'required');
    v.validate();
    return v.errors.one();
  };
  expect([said(), said({ required: 'A' }), said({ required: 'B' }), said()]).toEqual([
    'left is required.',
    'A',
    'B',
    'left is required.',
  ]);
});

test("adding to a validation changes neither the caller's options nor a check that is under way", async () => {
  const options = Object.freeze({ messages: Object.freeze({ slow: 'Early.' }) });
  const v = new Validation({ a: 1 }, options).stringRule('a', 'slow').addValidator('slow', async () => false);
  const checking = v.validateAsync();
  v.withMessages({ slow: 'Late.' });
  await checking;
  expect(v.errors.one()).toBe('Early.');
});

test('values that differ never share a plan', () => {
  const deep = (leaf) => Array.from({ length: 12 }).reduce((inner) => [inner], leaf);
  const values = [
    1,
    '1',
    1n,
    true,
    [1],
    [[1]],
    ['a', 1],
    { a: 1 },
    { a: '1' },
    new Date(1),
    new Date(2),
    /a/,
    /a/i,
    new Map([[1, 1]]),
    new Map([[1, 2]]),
    deep(1),
    deep(2),
  ];
  for (const value of [...values, ...values]) {
    const v = new Validation({}).setDefValue('a', value);
    v.validate();
    expect(v.safeVal('a')).toStrictEqual(value);
  }
  const passes = (inner) => new Validation({ a: 'x' }).stringRule('a', inner).validate();
  expect([passes(schema('int')), passes(schema('string'))]).toEqual([false, true]);
});

test('a rule that is registered later counts', () => {
  const passes = () => new Validation({ a: 'x' }).stringRule('a', 'iban').validate();
  expect(passes()).toBe(false);
  addValidator('iban', () => true);
  expect(passes()).toBe(true);
});

test('the cache keeps what is in use, and drops the rest and what is too large', () => {
  const cache = new TrieCache();
  const get = (...key) => cache.get(key, () => ({}), undefined);
  const [used, unused] = [get('used'), get('unused')];
  for (let serial = 0; serial < 5000; serial++) {
    get('new', serial);
    if (serial % 100 === 0) expect(get('used')).toBe(used);
  }
  expect(get('unused')).not.toBe(unused);
  const huge = 'x'.repeat(3_000_000);
  expect(get(huge)).not.toBe(get(huge));
});
