import { expectTypeOf, test } from 'vitest';
import {
  addFilter,
  apply,
  type FiltrationResult,
  filtration,
  pipeline,
  strToArray,
  toArray,
  toInt64,
} from '../index.js';

declare module '../index.js' {
  interface CustomFilters {
    wordCount: number;
  }
}

declare const input: unknown;
declare const text: string;
declare const count: number;
declare function dataOf<Data>(result: FiltrationResult<Data>): Data;

test('the last filter gives the type', () => {
  expectTypeOf(apply(input, 'trim|int')).toEqualTypeOf<number>();
  expectTypeOf(apply(input, ' TO_INT | to_str ')).toEqualTypeOf<string>();
  expectTypeOf(apply(input, 'int64')).toEqualTypeOf<bigint>();
  expectTypeOf(apply(input, 'bool|')).toEqualTypeOf<boolean>();
  expectTypeOf(apply(input, 'toDate:HH:MM')).toEqualTypeOf<Date>();
  expectTypeOf(apply(input, 'trim:"|int"')).toEqualTypeOf<string>();
  expectTypeOf(apply(input, 'trim:"|int')).toEqualTypeOf<number>();
  expectTypeOf(apply(input, 'str2ints:"|"|unique')).toEqualTypeOf<number[]>();
  expectTypeOf(pipeline('trim|lower')(input)).toEqualTypeOf<string>();
  expectTypeOf([text].map(pipeline('int'))).toEqualTypeOf<number[]>();
  expectTypeOf(toInt64(input)).toEqualTypeOf<bigint>();
});

test('a list that passes as it is keeps its items', () => {
  expectTypeOf(apply(text, 'strToArray')).toEqualTypeOf<string[]>();
  expectTypeOf(apply(input, 'strToArray')).toEqualTypeOf<unknown[]>();
  expectTypeOf(apply(input, 'trim|strToArray|unique')).toEqualTypeOf<string[]>();
  expectTypeOf(apply([count], 'strToArray')).toEqualTypeOf<number[]>();
  expectTypeOf(apply(count as number | null, 'toArray')).toEqualTypeOf<number[]>();
  expectTypeOf(strToArray(text)).toEqualTypeOf<string[]>();
  expectTypeOf(toArray(text as string | string[])).toEqualTypeOf<string[]>();
});

test('rules that are no literals give unknown', () => {
  expectTypeOf(apply(input, text)).toBeUnknown();
  expectTypeOf(apply(input, `trim:${text}`)).toBeUnknown();
  expectTypeOf(apply(input, `substr:${count}`)).toEqualTypeOf<string>();
  expectTypeOf(dataOf(filtration({} as Record<string, string>).run({ a: 1 }))).toBeUnknown();
});

test('custom filters are declared by merging', () => {
  addFilter('wordCount', (value: string) => value.split(' ').length);
  expectTypeOf(apply(input, 'trim|word_count')).toEqualTypeOf<number>();
});

test('a misspelt filter does not compile', () => {
  // @ts-expect-error
  apply(input, 'trim|lowr');
  // @ts-expect-error
  pipeline('constructor|trim');
  filtration({
    a: 'trim',
    // @ts-expect-error
    b: 'trm',
  });
});

test('a filtration changes the types of its paths', () => {
  const clean = filtration({ age: 'int', tags: 'strToArray', 'tags.*': 'int', 'rows.*.on': 'bool', 'a\\.b': 'float' });
  const form = {} as {
    age?: string | null;
    tags: string;
    rows: { on: string; id: number }[];
    'a.b': string;
    other: Date;
  };
  expectTypeOf(dataOf(clean.run(form))).toEqualTypeOf<{
    age?: number | null;
    tags: number[];
    rows: { on: boolean; id: number }[];
    'a.b': number;
    other: Date;
  }>();
  expectTypeOf(dataOf(clean.run(input)).age).toEqualTypeOf<number | null | undefined>();
  expectTypeOf(dataOf(clean.run(input)).other).toBeUnknown();
  expectTypeOf(dataOf(filtration({ '*': 'int' }).run({} as Record<string, string>))).toEqualTypeOf<
    Record<string, number>
  >();
  expectTypeOf(dataOf(filtration({ 0: 'int' }).run([text]))).toEqualTypeOf<(string | number)[]>();
});
