import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec';
import { expectTypeOf, test } from 'vitest';
import { anyOf, type Infer, type InferInput, lazy, type Schema, schema } from '../index.js';

const address = schema({ city: 'required|string', zip: 'required|string' });
const user = schema(
  {
    id: 'required|int',
    'rows.*.sku': 'required|string',
    'rows.*.qty': 'int',
    'meta.on': 'bool|default:1',
    home: ['required', address],
  },
  { scenes: { skus: ['id', 'rows.*.sku'], city: ['home.city'], none: [] } },
);
type Address = { city: string; zip: string };
type Row = { sku: string; qty?: number };

test('nested schemas', () => {
  expectTypeOf<Infer<typeof user>>().toEqualTypeOf<{
    id: number;
    rows?: Row[];
    meta: { on: boolean };
    home: Address;
  }>();
  expectTypeOf(schema({ 'a.*': address, b: schema('nullable|int') }).parse({})).toEqualTypeOf<{
    a?: Address[];
    b?: number | null;
  }>();
});

test('scenes', () => {
  expectTypeOf(user.scene('skus').parse({})).toEqualTypeOf<{ id: number; rows?: { sku: string }[] }>();
  expectTypeOf(user.scene('city').parse({})).toEqualTypeOf<{ home: { city: string } }>();
  expectTypeOf(user.scene('none').extend({ a: 'required|int' }).parse({})).toEqualTypeOf<{ a: number }>();
  expectTypeOf(
    schema({ a: 'int' }, { scenes: { b: ['a'] as string[] } })
      .scene('b')
      .parse({}),
  ).toBeUnknown();
  // @ts-expect-error
  user.scene('sku');
  expectTypeOf(user.scene('skus' as string).parse({})).toBeUnknown();
});

test('extend, pick, omit and partial', () => {
  const extended = address.extend(
    { zip: 'int', note: ['trim', (text) => text.length > 1] },
    { requiredByDefault: true },
  );
  expectTypeOf<Infer<typeof extended>>().toEqualTypeOf<{ city: string; zip: number; note: string }>();
  expectTypeOf(user.pick('id', 'rows').parse({})).toEqualTypeOf<{ id: number; rows?: Row[] }>();
  expectTypeOf(user.omit('rows', 'meta', 'home').parse({})).toEqualTypeOf<{ id: number }>();
  expectTypeOf(user.partial().parse({})).toEqualTypeOf<{
    id?: number;
    rows?: Row[];
    meta?: { on: boolean };
    home?: Address;
  }>();
  expectTypeOf(address.partial().extend({ zip: 'required|int' }).parse({})).toEqualTypeOf<{
    city?: string;
    zip: number;
  }>();
  expectTypeOf(user.pick('id' as 'id' | 'home').parse({})).toBeUnknown();
  // @ts-expect-error
  user.pick('rows.*.sku');
  // @ts-expect-error
  user.extend({ a: 'itn' });
});

test('check, with and form keep the fields', () => {
  const checked = address
    .check((data) => expectTypeOf(data).toEqualTypeOf<Address>())
    .with({})
    .form();
  expectTypeOf(checked.extend({}).parse({})).toEqualTypeOf<Address>();
  expectTypeOf<InferInput<typeof checked>>().toEqualTypeOf<Record<string, unknown>>();
  expectTypeOf([1].filter(address.is)).toEqualTypeOf<number[]>();
});

test('anyOf and lazy', () => {
  const pet = anyOf(schema({ kind: 'required|in:cat' }), schema({ kind: 'required|in:dog', tricks: 'ints' }));
  expectTypeOf<Infer<typeof pet>>().toEqualTypeOf<{ kind: 'cat' } | { kind: 'dog'; tricks?: number[] }>();
  interface Tree {
    id: number;
    children?: Tree[];
  }
  const tree: Schema<Tree> = schema({ id: 'required|int', 'children.*': [lazy(() => tree)] });
  // @ts-expect-error
  const wrong: Schema<Tree> = schema({ id: 'int', 'children.*': [lazy(() => wrong)] });
});

test('the Standard Schema interfaces carry both types', () => {
  const age = schema({ age: 'required|int' });
  expectTypeOf(age).toExtend<StandardSchemaV1<{ age: number | string }, { age: number }> & StandardJSONSchemaV1>();
  expectTypeOf<StandardSchemaV1.InferOutput<typeof age>>().toEqualTypeOf<{ age: number }>();
});

test('Schema names any schema', () => {
  const parse = <Output>(any: Schema<Output>): Output => any.parse({});
  expectTypeOf(parse(address)).toEqualTypeOf<Address>();
  expectTypeOf(address).toExtend<Schema<Address, Address>>();
  expectTypeOf([user, user.partial(), user.scene('skus'), schema('int'), anyOf(address)] as const).toExtend<
    readonly Schema[]
  >();
  expectTypeOf(address).not.toExtend<Schema<{ city: number }>>();
});
