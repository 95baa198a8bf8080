import { expectTypeOf, test } from 'vitest';
import { type Infer, type InferInput, type SchemaOptions, schema } from '../index.js';

test('an implied parent is there if a child is sure to be', () => {
  const fields = schema({
    'a.b.c': 'required|int',
    'a.d': 'int',
    'e.f': 'int',
    'g.h': 'int|default:1',
    own: 'object|nullable',
    'own.i': 'required|int',
    'j.k': 'object',
    'j.k.l': 'required|int',
  });
  expectTypeOf<Infer<typeof fields>>().toEqualTypeOf<{
    a: { b: { c: number }; d?: number };
    e?: { f?: number };
    g: { h: number };
    own?: { i: number } | null;
    j?: { k?: { l: number } };
  }>();
  expectTypeOf({ a: { b: { c: '1' } }, e: null }).toExtend<InferInput<typeof fields>>();
  expectTypeOf({ a: {} }).not.toExtend<InferInput<typeof fields>>();
});

test('lists and records', () => {
  const fields = schema({
    'grid.*.*': 'int|nullable',
    rows: 'required|array',
    'rows.*.sku': 'required|string',
    prices: 'required|object',
    'prices.*': 'number',
    tags: 'required|strings',
    'tags.*': 'maxLen:9',
    ids: 'required|strToArray|unique',
    'ids.*': 'int',
    codes: 'required|array|stringsToInts',
    'codes.*': 'string',
  });
  expectTypeOf<Infer<typeof fields>>().toEqualTypeOf<{
    grid?: (number | null)[][];
    rows: { sku: string }[];
    prices: Record<string, number>;
    tags: string[];
    ids: number[];
    codes: number[];
  }>();
  expectTypeOf<InferInput<typeof fields>['ids']>().toEqualTypeOf<string | (number | string)[]>();
  expectTypeOf(schema({ '*.id': 'required|int' }).parse([])).toEqualTypeOf<{ id: number }[]>();
});

test('an escaped dot is part of its key', () => {
  const fields = schema({ 'v1\\.0': 'required|int', 'a\\.b.c\\.d': 'required|int' });
  expectTypeOf<Infer<typeof fields>>().toEqualTypeOf<{ 'v1.0': number; 'a.b': { 'c.d': number } }>();
});

test('confirmed adds its key to the input', () => {
  const fields = schema({ password: 'required|string|confirmed' });
  expectTypeOf<Infer<typeof fields>>().toEqualTypeOf<{ password: string }>();
  expectTypeOf<InferInput<typeof fields>>().toEqualTypeOf<{ password: string; password_confirmation: string }>();
});

test('options', () => {
  const required = schema({ a: 'int', b: 'optional|int', 'c.d': 'int', 'e.*': 'int' }, { requiredByDefault: true });
  expectTypeOf<Infer<typeof required>>().toEqualTypeOf<{ a: number; b?: number; c: { d: number }; e?: number[] }>();
  const exact = schema({ a: 'int' }, { strict: true, skipOnEmpty: false });
  expectTypeOf<InferInput<typeof exact>>().toEqualTypeOf<{ a?: number | undefined }>();
  const kept = schema({ 'a.b': 'required|int' }, { unknown: 'keep' }).parse({});
  expectTypeOf([kept.other, kept.a.other, kept.a.b] as const).toEqualTypeOf<readonly [unknown, unknown, number]>();
  expectTypeOf(schema({ a: 'int', b: 'mine' }, {} as SchemaOptions).parse({})).toEqualTypeOf<{
    a?: number;
    b?: unknown;
  }>();
  // @ts-expect-error
  schema({ a: 'int' }, { strict: true, lables: {} });
});
