import { expect, test } from 'vitest';
import { anyOf, DefinitionError, lazy, schema } from '../index.js';

const text = { type: 'string' };
const integer = { type: 'integer' };
const nothing = { type: 'null' };
const blank = { ...text, pattern: '^\\s*$' };
const either = (...anyOf) => ({ anyOf });
const closed = (properties, required) => ({ type: 'object', properties, required, additionalProperties: false });

function bodyOf(s, options) {
  const { $schema, ...body } = s.toJSONSchema(options);
  return body;
}

const oneToNine = { ...integer, minimum: 1, maximum: 9 };
const short = { ...text, maxLength: 3 };

// biome-ignore format: a table
test.each([
  // The rules, the output side, and the input side if it differs.
  ['required|email', { ...text, anyOf: [{ format: 'email' }, { pattern: '[^!#-~]' }] }],
  ['required|uuid', { ...text, format: 'uuid' }],
  ['required|dateTime', { ...text, format: 'date-time' }],
  ['required|date:yyyy-mm-dd', { ...text, format: 'date' }],
  ['required|regex:^a', { ...text, pattern: '^a' }],
  ['required|regex:/a/i', text],
  ['required|iban', text],
  ['required|in:a,b', { ...text, enum: ['a', 'b'] }, { enum: ['a', 'b'] }],
  ['required|in:1', { ...text, enum: ['1'] }, { enum: ['1', 1] }],
  ['required|int|between:1,9', oneToNine, either(oneToNine, text)],
  ['required|bool', { type: 'boolean' }, either({ type: 'boolean' }, text, { ...integer, enum: [0, 1] })],
  ['required|trim|maxLen:3', short, text],
  ['required|string|maxLen:3|upper', text, short],
  ['nullable|string|maxLen:3', either(short, nothing), either(short, blank, nothing)],
  ['int|default:3', { ...integer, default: 3 }, { ...either(integer, text, nothing), default: 3 }],
  ['required|strings|distinct|maxLen:3', { type: 'array', items: text, uniqueItems: true, maxItems: 3 }],
  ['required|toDate', {}, text],
])('%s', (rules, output, input = output) => {
  expect(bodyOf(schema(rules))).toEqual(output);
  expect(bodyOf(schema(rules), { io: 'input' })).toEqual(input);
});

test('an object, on both sides', () => {
  const rules = {
    pin: 'required|string|confirmed',
    'rows.*.qty': 'required|int',
    m: 'required|object',
    'm.*': 'required|int',
  };
  const s = schema(rules, { strict: true, unknown: 'reject', labels: { pin: 'PIN' } });
  const pin = { ...text, title: 'PIN' };
  const rows = { type: 'array', items: closed({ qty: integer }, ['qty']) };
  const m = { type: 'object', additionalProperties: integer };
  expect(bodyOf(s)).toEqual(closed({ pin, rows, m }, ['pin', 'm']));
  expect(bodyOf(s, { io: 'input' })).toEqual(
    closed({ pin, rows: either(rows, blank, nothing), m, pin_confirmation: {} }, ['pin', 'm']),
  );
});

test('keys that are stripped may be sent, and keys that are kept may come out', () => {
  const open = { type: 'object', properties: { a: text }, required: ['a'] };
  expect(bodyOf(schema({ a: 'required|string' }), { io: 'input' })).toEqual(open);
  expect(bodyOf(schema({ a: 'required|string' }, { unknown: 'keep' }))).toEqual(open);
});

test('the dialects', () => {
  const s = schema('nullable|int|gt:0');
  const body = either({ ...integer, exclusiveMinimum: 0 }, nothing);
  expect(s.toJSONSchema()).toEqual({ $schema: 'https://json-schema.org/draft/2020-12/schema', ...body });
  expect(s.toJSONSchema({ target: 'draft-07' })).toEqual({
    $schema: 'http://json-schema.org/draft-07/schema#',
    ...body,
  });
  expect(s.toJSONSchema({ target: 'openapi-3.0' })).toEqual({
    ...integer,
    nullable: true,
    minimum: 0,
    not: { enum: [0] },
  });
});

test('anyOf and recursion', () => {
  const list = schema({ next: lazy(() => list) });
  const link = ($ref) => closed({ next: { $ref } });
  expect(bodyOf(anyOf(schema('required|int'), schema('required|string')))).toEqual(either(integer, text));
  expect(bodyOf(list)).toEqual(link('#'));
  for (const [target, home] of [
    ['draft-2020-12', '$defs'],
    ['draft-07', 'definitions'],
  ]) {
    const inner = link(`#/${home}/schema1`);
    expect(bodyOf(schema({ list }), { target })).toEqual({ ...closed({ list: inner }), [home]: { schema1: inner } });
  }
});

test('a schema that is built anew at each level has a finite export', () => {
  const make = () => schema({ next: lazy(make) });
  expect(Object.values(make().toJSONSchema().$defs)).toContainEqual(closed({ next: {} }));
});

test('a file is an upload on the input side, and has no JSON form on the output side', () => {
  const upload = { type: 'string', format: 'binary' };
  const s = schema({ photo: 'required|image', 'sheets.*': 'required|maxSize:1MB' });
  const { photo, sheets } = s.toJSONSchema({ target: 'openapi-3.0', io: 'input' }).properties;
  expect([photo, sheets.anyOf[0].items]).toEqual([upload, upload]);
  expect(s.toJSONSchema().properties.photo).toEqual({});
});

test('changing an export changes no later one', () => {
  const s = schema('in:a,b');
  s.toJSONSchema().enum.push('c');
  expect(s.toJSONSchema().enum).toEqual(['a', 'b']);
});

test.each([{ target: 'draft-04' }, { io: 'both' }])('%j is refused', (options) => {
  expect(() => schema('int').toJSONSchema(options)).toThrow(DefinitionError);
});
