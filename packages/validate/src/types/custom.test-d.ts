import { expectTypeOf, test } from 'vitest';
import { defineRules, type Infer, schema, val } from '../index.js';
import { ru } from '../locales/ru.js';

declare module '../index.js' {
  interface CustomRules {
    wordCount: true;
  }
  interface CustomFilters {
    toSet: Set<string>;
  }
}

test('global rules and filters are declared by merging', () => {
  expectTypeOf(schema({ a: 'required|string|word_count:2', b: 'required|toSet' }).parse({})).toEqualTypeOf<{
    a: string;
    b: Set<string>;
  }>();
});

test('local ones are inferred, and win over built-in ones', () => {
  const fields = schema(
    { a: 'free|int', b: 'measure', c: 'email', d: 'requiredOnSundays', e: ['measure', (value) => value === 1] },
    {
      requiredByDefault: true,
      validators: {
        free: async (_, args, ctx) => args.includes(ctx.field),
        email: { validate: (value) => value === 1 },
        requiredOnSundays: (value: string) => value === '',
      },
      customFilters: { measure: (_, args) => args.length },
    },
  );
  expectTypeOf<Infer<typeof fields>>().toEqualTypeOf<{ a: number; b: number; c: unknown; d?: unknown; e: number }>();
  expectTypeOf(
    fields.extend({ f: 'measure|fresh' }, { validators: { fresh: (value) => value === 1 } }).parse({}).f,
  ).toEqualTypeOf<number>();
  // @ts-expect-error
  schema({ a: 'free' });
  // @ts-expect-error
  schema({ a: 'fre' }, { validators: { free: (value) => value === 1 } });
});

test('an inline function gets the value that the rules before it leave', () => {
  const fields = schema({
    a: ['int', (value) => expectTypeOf(value).toEqualTypeOf<number>()],
    b: [
      'required',
      'in:1,2',
      (value) => expectTypeOf(value).toEqualTypeOf<'1' | '2'>(),
      'toInt',
      async (value) => value > 1,
    ],
    c: ['trim', (value) => expectTypeOf(value).toEqualTypeOf<number>(), 'int'],
    d: (value, args, ctx) => expectTypeOf(value).toBeUnknown() && args.includes(ctx.field),
    e: ['strings', (value) => expectTypeOf(value).toEqualTypeOf<unknown[]>()],
    'e.*': 'toInt',
  });
  expectTypeOf<Infer<typeof fields>>().toEqualTypeOf<{
    a?: number;
    b: number;
    c?: number;
    d?: unknown;
    e?: number[];
  }>();
  val(1, ['email', (value) => value.endsWith('.org') || 'must end in .org']);
  // @ts-expect-error
  schema({ a: ['int', (value) => value + 1] });
  // @ts-expect-error
  schema({ a: ['itn', (value) => value === 1] });
});

test('where every failure is wanted, a format does not vouch for the value', () => {
  schema(
    {
      a: ['email', (value) => expectTypeOf(value).toBeUnknown()],
      b: ['string|email', (value) => value.endsWith('.org')],
    },
    { stopOnError: false },
  );
});

test('defineRules keeps the literals', () => {
  const shared = defineRules({ id: 'required|int', name: ['string', (value) => value.length > 1] });
  expectTypeOf(schema({ ...shared, on: 'bool' }).parse({})).toEqualTypeOf<{
    id: number;
    name?: string;
    on?: boolean;
  }>();
});

test('a message function knows its issue, and costs the schema none of its types', () => {
  const fields = schema(
    { a: 'required|int|even' },
    {
      validators: { even: { validate: (value) => Number(value) % 2 === 0, message: ({ label }) => label } },
      messages: { even: ({ label }) => label, a: { int: (issue) => issue.rule } },
      locale: { ...ru, custom: { a: (issue) => issue.field } },
      scenes: { only: ['a'] },
      strict: true,
    },
  );
  expectTypeOf(fields.scene('only').parse({})).toEqualTypeOf<{ a: number }>();
  const more = fields.extend({ b: 'bool' }, { messages: { b: ({ path }) => path.join('/') } });
  expectTypeOf(more.parse({})).toEqualTypeOf<{ a: number; b?: boolean }>();
});
