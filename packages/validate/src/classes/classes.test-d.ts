import { expectTypeOf, test } from 'vitest';
import { field, type Infer, schema, schemaOf, Validation, validateStruct } from '../index.js';

class Item {
  @field('required') sku = '';
  @field('int') accessor count = 1;
  @field('toDate') made = new Date();
  @field('required') #key = '';
  key(): string {
    return this.#key;
  }
}

test('schemaOf gives instances, also in a scene and inside another schema', () => {
  const items = schemaOf(Item);
  expectTypeOf<Infer<typeof items>>().toEqualTypeOf<Item>();
  expectTypeOf(items.scene('x').parse({})).toEqualTypeOf<Item>();
  expectTypeOf(schema({ item: ['required', items] }).parse({}).item).toEqualTypeOf<Item>();
});

test('schemaOf needs a constructor without arguments', () => {
  class Money {
    constructor(readonly cents: number) {}
  }
  // @ts-expect-error
  schemaOf(Money);
});

test('validateStruct gives the fields without the methods', () => {
  const result = validateStruct(new Item());
  if (result.ok) expectTypeOf(result.data).toEqualTypeOf<{ sku?: string; count?: number; made?: Date }>();
});

test('@field takes no method', () => {
  class Wrong {
    // @ts-expect-error
    @field('int') method(): void {}
  }
  expectTypeOf(new Validation({}).bindSafeData(new Wrong())).toEqualTypeOf<Wrong>();
});
