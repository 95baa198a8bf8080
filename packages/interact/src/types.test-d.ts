import { expectTypeOf, test } from 'vitest';
import { z } from 'zod';
import { ask, confirm, multiSelect, password, readFirst, readLine, select } from './index.js';

test('text is a string, or the output of a schema', async () => {
  expectTypeOf(await readLine('?')).toEqualTypeOf<string>();
  expectTypeOf(await readFirst('?')).toEqualTypeOf<string>();
  expectTypeOf(await password()).toEqualTypeOf<string>();
  expectTypeOf(await confirm('?')).toEqualTypeOf<boolean>();
  expectTypeOf(await ask('?', { validate: (text) => text.length > 1 || 'short' })).toEqualTypeOf<string>();
  expectTypeOf(await ask('?', { default: '80', validate: z.coerce.number() })).toEqualTypeOf<number>();
  // @ts-expect-error: only a schema changes the type
  const _port: number = await ask('?');
});

test('an optional schema gives undefined only if the default may be blank', async () => {
  const validate = z.coerce.number().optional();
  expectTypeOf(await ask('?', { validate })).toEqualTypeOf<number>();
  expectTypeOf(await ask('?', { validate, default: '80' })).toEqualTypeOf<number>();
  expectTypeOf(await ask('?', { validate, default: '' })).toEqualTypeOf<number | undefined>();
  expectTypeOf(await ask('?', { validate, default: process.env.PORT })).toEqualTypeOf<number | undefined>();
});

test('choices give their literal values', async () => {
  expectTypeOf(await select('?', ['a', 'b'], { default: 'a' })).toEqualTypeOf<'a' | 'b'>();
  expectTypeOf(await select('?', { a: 'A', 2: 'B' })).toEqualTypeOf<'a' | '2'>();
  expectTypeOf(await select('?', [1, { value: null, label: 'none' }])).toEqualTypeOf<1 | null>();
  expectTypeOf(await select('?', [] as string[], { default: 'x' })).toEqualTypeOf<string>();
  expectTypeOf(await select('?', ['1'], { validate: z.coerce.number() })).toEqualTypeOf<number>();
  expectTypeOf(await select('?', ['a', 'b'], { validate: (value) => value === 'a' })).toEqualTypeOf<'a' | 'b'>();
  expectTypeOf(await multiSelect('?', ['a', 'b'], { default: ['a'], min: 1 })).toEqualTypeOf<('a' | 'b')[]>();
  // @ts-expect-error: not one of the choices
  await select('?', ['a', 'b'], { default: 'c' });
  // @ts-expect-error: not one of the choices
  await multiSelect('?', ['a', 'b'], { default: ['c'] });
});
