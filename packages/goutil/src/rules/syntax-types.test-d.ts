import { expectTypeOf, test } from 'vitest';
import type { Checked, IsOpaque, NormalizedName, PathHead, ReadArguments, Trimmed, UnescapedKey } from '../internal.js';

test('arguments are read as at run time', () => {
  expectTypeOf<ReadArguments<' 1 , 2|b,c', 'list'>>().toEqualTypeOf<{ value: '1' | '2'; after: 'b,c' }>();
  expectTypeOf<ReadArguments<'"a,b" , " c|d "|b', 'list'>>().toEqualTypeOf<{ value: 'a,b' | ' c|d '; after: 'b' }>();
  expectTypeOf<ReadArguments<'"a,"b"', 'list'>['value']>().toEqualTypeOf<'"a' | 'b'>();
  expectTypeOf<ReadArguments<'a,b|c', 'text'>>().toEqualTypeOf<{ value: 'a,b'; after: 'c' }>();
  expectTypeOf<ReadArguments<'"|b', 'text'>['after']>().toEqualTypeOf<'b'>();
});

test('a regex ends where it does at run time', () => {
  type After<Text> = ReadArguments<Text, 'regex'>['after'];
  expectTypeOf<After<'^((a|b)|c){1,2}$|d|e'>>().toEqualTypeOf<'d|e'>();
  expectTypeOf<After<'[|(\\]]\\||c'> | After<'\\\\|c'> | After<'([)|]|a)|c'>>().toEqualTypeOf<'c'>();
  expectTypeOf<After<'/a|[/]\\//i |c'> | After<'/api/v1|c'> | After<'/a|c'> | After<'"a|b"|c'>>().toEqualTypeOf<'c'>();
  expectTypeOf<After<'/a|b/'>>().toEqualTypeOf<''>();
});

test('names, holes, completions and paths', () => {
  expectTypeOf<NormalizedName<Trimmed<' Min_Len\n'>>>().toEqualTypeOf<'minlen'>();
  expectTypeOf<IsOpaque<string> | IsOpaque<`in:${string}|int`>>().toEqualTypeOf<true>();
  expectTypeOf<IsOpaque<'int'> | IsOpaque<`between:${number},${number}|int`>>().toEqualTypeOf<false>();
  expectTypeOf<Checked<'a|mi', { name: 'mi' }, 'min' | 'minLen' | 'max'>>().toEqualTypeOf<
    { name: 'mi' } | 'a|min' | 'a|minLen'
  >();
  expectTypeOf<Checked<'a|min', { name: 'a' }, 'min' | 'minLen'>>().toEqualTypeOf<{ name: 'a' }>();
  expectTypeOf<UnescapedKey<PathHead<'a\\.b.c' | 'd'>>>().toEqualTypeOf<'a.b' | 'd'>();
});
