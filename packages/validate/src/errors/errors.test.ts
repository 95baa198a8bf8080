import { expect, test } from 'vitest';
import { schema, ValidationError } from '../index.js';

const rules = { name: 'alpha|minLen:3', 'items.*.qty': 'int|min:1' };
const messages = { alpha: 'A', minLen: 'L', min: 'M' };
const { errors } = schema(rules, { messages, stopOnError: false }).validate({ items: [{ qty: 0 }], name: '1' });

test('issues are plain data, in rule order', () => {
  expect(errors.issues).toStrictEqual([
    { field: 'name', path: ['name'], rule: 'alpha', args: [], message: 'A' },
    { field: 'name', path: ['name'], rule: 'minLen', args: [3], message: 'L' },
    { field: 'items.0.qty', path: ['items', 0, 'qty'], rule: 'min', args: [1], message: 'M' },
  ]);
});

test('the views', () => {
  const all = { name: { alpha: 'A', minLen: 'L' }, 'items.0.qty': { min: 'M' } };
  expect([errors.one(), errors.empty()]).toEqual(['A', false]);
  expect([errors.has('name'), errors.field('name'), errors.fieldOne('name')]).toEqual([true, all.name, 'A']);
  expect([errors.has('toString'), errors.field('toString'), errors.fieldOne('toString')]).toEqual([
    false,
    {},
    undefined,
  ]);
  expect(errors.all()).toEqual(all);
  expect(JSON.stringify(errors)).toBe(JSON.stringify(all));
  expect(errors.messages()).toEqual({ name: ['A', 'L'], 'items.0.qty': ['M'] });
  expect(errors.rules()).toEqual({ name: ['alpha', 'minLen'], 'items.0.qty': ['min'] });
  expect(String(errors)).toBe('name: A\nname: L\nitems.0.qty: M');
});

test('only toError gives an Error', () => {
  expect(errors).not.toBeInstanceOf(Error);
  expect(errors.toError()).toBeInstanceOf(ValidationError);
  expect(errors.toError()).toMatchObject({ errors, message: String(errors) });
});

test('a key from the input cannot break its line or steer a terminal', () => {
  const result = schema({}, { unknown: 'reject', messages: { unknown: 'No' } }).validate({ 'a\n\x1b[2J': 1 });
  expect(String(result.errors)).toBe('a\\u000a\\u001b[2J: No');
});

test('a bigint limit can be sent as JSON', () => {
  const { issues } = schema('bigint|min:90071992547409930').validate(1).errors;
  expect(JSON.parse(JSON.stringify(issues))[0].args).toEqual(['90071992547409930']);
});
