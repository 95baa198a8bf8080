import { expectTypeOf, test } from 'vitest';
import { type FieldsSchema, type Infer, type InferInput, rule, schema, val } from '../index.js';
import type { CheckedField, RulesOutput } from '../internal.js';
import type { UnknownRule } from './vocabulary.js';

type Out<Rules> = RulesOutput<Rules, { requiredByDefault: true }>;
type In<Rules extends string, Strict = false> =
  InferInput<FieldsSchema<{ a: Rules }, { strict: Strict; requiredByDefault: true }>> extends { a?: infer A }
    ? A
    : never;

declare const text: string;
declare const count: number;

test('type rules and formats, in any spelling', () => {
  expectTypeOf<Out<'int:1,9'> | Out<' Is_Integer '> | Out<'uint'> | Out<'FLOAT'>>().toEqualTypeOf<number>();
  expectTypeOf<
    Out<'str'> | Out<'isEmail'> | Out<'uuid_v4'> | Out<'startsWith:a'> | Out<'date:HH:MM'>
  >().toEqualTypeOf<string>();
  expectTypeOf<Out<'numeric'>>().toEqualTypeOf<number | string>();
  expectTypeOf<Out<'isNumber'>>().toEqualTypeOf<number | string>();
  expectTypeOf<[Out<'bigint'>, Out<'bool'>, Out<'accepted'>, Out<'declined'>]>().toEqualTypeOf<
    [bigint, boolean, true, false]
  >();
  expectTypeOf<[Out<'list'>, Out<'strings'>, Out<'ints'>, Out<'map'>]>().toEqualTypeOf<
    [unknown[], string[], number[], Record<string, unknown>]
  >();
  expectTypeOf<Out<'image|maxSize:2MB'>>().toEqualTypeOf<File>();
  expectTypeOf<[Out<'-'>, Out<'minLen:2'>, Out<''>]>().toEqualTypeOf<[unknown, unknown, unknown]>();
  expectTypeOf<[Out<'port|int'>, Out<'trim|port'>]>().toEqualTypeOf<[number, string]>();
});

test('filters', () => {
  expectTypeOf<[Out<'toInt'>, Out<'int|toStr'>, Out<'int64'>, Out<'toDate'>, Out<'toDate|date'>]>().toEqualTypeOf<
    [number, string, bigint, Date, string]
  >();
  expectTypeOf<[Out<'strToArray'>, Out<'trim|strToArray|unique'>, Out<'str2ints'>, Out<'int|toArray'>]>().toEqualTypeOf<
    [unknown[], string[], number[], number[]]
  >();
});

test('in gives literals, until a filter widens them', () => {
  expectTypeOf<Out<'trim|lower|one_of: a , b|maxLen:1'>>().toEqualTypeOf<'a' | 'b'>();
  expectTypeOf<[Out<'in:1,2'>, Out<'in:1,-2|int'>, Out<'int|in:01'>]>().toEqualTypeOf<['1' | '2', 1 | -2, number]>();
  expectTypeOf<[Out<'bool|in:yes'>, Out<'bigint|in:7'>, Out<'trim|numeric|in:1'>]>().toEqualTypeOf<
    [true, 7n, string]
  >();
  expectTypeOf<[Out<'in:a,b|upper'>, Out<'in:a,b|toArray'>]>().toEqualTypeOf<[string, ('a' | 'b')[]]>();
  expectTypeOf<Out<'in:"a,b"," c|int",d"e'>>().toEqualTypeOf<'a,b' | ' c|int' | 'd"e'>();
  expectTypeOf(schema(['required', rule('in', 1, 'a')]).parse(1)).toEqualTypeOf<1 | 'a'>();
  expectTypeOf(schema(['required', rule('in', ...[text])]).parse(1)).toEqualTypeOf<string>();
});

test('a | inside a regex or quotes ends no rule', () => {
  expectTypeOf<Out<'regex:^(a|int)$'> | Out<'regex:/a|int/i'> | Out<'contains:"a|int"|trim'>>().toEqualTypeOf<string>();
  expectTypeOf<Out<'not_regex:[|]\\||toInt'>>().toEqualTypeOf<number>();
  expectTypeOf<Out<['regex:a|nullable']> | Out<[RegExp]> | Out<RegExp>>().toEqualTypeOf<string>();
});

test('presence', () => {
  const fields = schema({
    required: 'int|required',
    optional: 'int',
    nullable: 'nullable|int',
    both: 'required|nullable|int',
    fallback: 'int|default:1',
    sometimes: 'sometimes|required|int',
    excluded: 'required|int|exclude_if:required,1',
    conditional: 'int|requiredWith:optional',
    present: 'present|int',
    filled: 'filled|int',
    prohibited: 'prohibited',
  });
  expectTypeOf<Infer<typeof fields>>().toEqualTypeOf<{
    required: number;
    optional?: number;
    nullable?: number | null;
    both: number | null;
    fallback: number;
    sometimes?: number;
    excluded?: number;
    conditional?: number;
    present?: number;
    filled?: number;
    prohibited?: never;
  }>();
  type Int = number | string;
  type Blank = Int | null | undefined;
  expectTypeOf<InferInput<typeof fields>>().toEqualTypeOf<{
    required: Int;
    optional?: Blank;
    nullable?: Blank;
    both: Int | null;
    fallback?: Blank;
    sometimes?: Int | undefined;
    excluded?: unknown;
    conditional?: Blank;
    present: Blank;
    filled?: Int | undefined;
    prohibited?: '' | null | undefined;
  }>();
});

test('the input is what the first rule takes', () => {
  expectTypeOf<[In<'int'>, In<'int', true>, In<'in:1,2|int', true>, In<'toInt', true>]>().toEqualTypeOf<
    [number | string, number, 1 | 2, number | string]
  >();
  expectTypeOf<[In<'trim|int'>, In<'string|in:a'>, In<'in:1,true'>]>().toEqualTypeOf<
    [string, 'a', '1' | 1 | 'true' | true]
  >();
  expectTypeOf<[In<'date'>, In<'date', true>, In<'bool'>]>().toEqualTypeOf<
    [string | Date, string, boolean | 0 | 1 | string]
  >();
});

test('one value', () => {
  const result = val(text, 'required|int');
  if (result.ok) expectTypeOf(result.data).toEqualTypeOf<number>();
  expectTypeOf(schema('int|min:1').parse(1)).toEqualTypeOf<number | undefined>();
  expectTypeOf(schema(['int', 'default:1']).parse(1)).toEqualTypeOf<number>();
});

test('rules that are no literals give unknown', () => {
  const fields = schema({
    a: text,
    b: `required|in:${text}`,
    c: ['required', text],
    d: [text] as string[],
    e: `required|int|max:${count}`,
  });
  expectTypeOf<Infer<typeof fields>>().toEqualTypeOf<{
    a?: unknown;
    b?: unknown;
    c?: unknown;
    d?: unknown;
    e: number;
  }>();
  expectTypeOf(schema({} as Record<string, string | string[]>).parse(1)).toBeUnknown();
  expectTypeOf(schema(JSON.parse(text)).parse(1)).toBeUnknown();
  expectTypeOf(schema(text).parse(1)).toBeUnknown();
  expectTypeOf(schema({ a: count ? 'required|int' : 'bool' }).parse(1)).toEqualTypeOf<{ a?: number | boolean }>();
});

test('a misspelt rule is an error on its own field, and is named', () => {
  expectTypeOf<CheckedField<'requierd|int'>>().toEqualTypeOf<UnknownRule<'requierd'>>();
  expectTypeOf<CheckedField<'int|min:1'>>().toEqualTypeOf<'int|min:1'>();
  schema({
    good: 'int',
    // @ts-expect-error
    first: 'requierd|int',
    // @ts-expect-error
    afterRegex: 'regex:(a|b)|mni:1',
    // @ts-expect-error
    inherited: 'constructor',
    // @ts-expect-error
    prefixed: 'isRequired',
    listed: [
      'int',
      // @ts-expect-error
      rule('mni', 1),
    ],
  });
  // @ts-expect-error
  val(1, 'emial');
});
