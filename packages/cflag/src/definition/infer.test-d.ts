import { expectTypeOf, test } from 'vitest';
import { z } from 'zod';
import { command, flag, type Io, optionsOf, type Source } from '../index.js';

test('values are typed from their definitions', () => {
  command({
    options: {
      name: { required: true },
      nick: {},
      age: { type: 'int', default: 0 },
      home: { default: process.env.HOME },
      tag: { multiple: true },
      loud: { type: 'bool' },
      verbose: { type: 'count' },
      big: { type: 'bigint' },
      wait: { type: 'duration', default: '1s' },
      define: { type: 'map', multiple: true },
      mode: { choices: ['a', 'b'], default: 'a' },
      levels: { type: 'int', choices: [1, 2], multiple: true },
      url: { type: (text) => new URL(text), required: true },
      port: { validate: z.coerce.number() },
      jobs: { default: '1', validate: z.coerce.number().optional() },
      note: { default: '', validate: z.string().optional() },
      sign: { type: 'bool', validate: z.boolean().transform(String) },
      limits: { type: 'map', validate: z.object({ cpu: z.string() }) },
    },
    args: { file: { required: true }, more: { type: 'float', multiple: true } },
    run({ options, args, rest, sources, io }) {
      expectTypeOf(options).toEqualTypeOf<{
        name: string;
        nick: string | undefined;
        age: number;
        home: string | undefined;
        tag: string[];
        loud: boolean;
        verbose: number;
        big: bigint | undefined;
        wait: number;
        define: Record<string, string>;
        mode: 'a' | 'b';
        levels: (1 | 2)[];
        url: URL;
        port: number | undefined;
        jobs: number;
        note: string | undefined;
        sign: string | false;
        limits: { cpu: string } | Partial<{ cpu: string }>;
      }>();
      expectTypeOf(args).toEqualTypeOf<{ file: string; more: number[] }>();
      expectTypeOf(rest).toEqualTypeOf<string[]>();
      expectTypeOf(sources.age).toEqualTypeOf<Source | undefined>();
      expectTypeOf(io).toEqualTypeOf<Io>();
    },
  });
});

test('so are the string forms', () => {
  const result = command({
    options: {
      plain: 'a=b text',
      longOpt: 'text;false;lo',
      must: 'text; Yes',
      int0: 'type=int;shorts=i;required=true;desc=an int; really',
      list: 'multiple=on;choices=a, b',
      size: 'type=float; default=1',
      unknown: String('text'),
    },
    args: { first: 'text;required', second: 'text;;23', third: 'text;no;' },
  }).parse();
  if (result.kind !== 'ok') return;
  expectTypeOf(result.options).toEqualTypeOf<{
    plain: string | undefined;
    longOpt: string | undefined;
    must: string;
    int0: number;
    list: ('a' | 'b')[];
    size: number;
    unknown: unknown;
  }>();
  expectTypeOf(result.args).toEqualTypeOf<{ first: string; second: string; third: string | undefined }>();
});

test('an inline validator knows its value, and the handler stays typed', () => {
  command({
    options: {
      name: { validate: (name) => expectTypeOf(name).toEqualTypeOf<string>() },
      age: { type: 'int', validate: (age) => expectTypeOf(age).toEqualTypeOf<number>() },
      url: { type: (text: string) => new URL(text), validate: (url: URL) => url.port === '' },
    },
    args: { n: { type: 'uint', required: true, validate: async (n) => n > 1 || 'too few' } },
    run({ options, args }) {
      expectTypeOf(options).toEqualTypeOf<{
        name: string | undefined;
        age: number | undefined;
        url: URL | undefined;
      }>();
      expectTypeOf(args.n).toEqualTypeOf<number>();
    },
  });
});

test('a class gives its field types', () => {
  class Options {
    @flag('shorts=i') int = 0;
    @flag() name?: string;
    method() {}
  }
  command({
    options: { ...optionsOf(Options), more: { type: 'bool' } },
    run({ options }) {
      expectTypeOf(options).toEqualTypeOf<{ int: number; name: string | undefined; more: boolean }>();
    },
  });
});

test('mistakes do not compile', () => {
  // @ts-expect-error
  command({ options: { x: { type: 'integer' } } });
  // @ts-expect-error
  command({ options: { x: { desc: 'text', requird: true } } });
  // @ts-expect-error
  command({ args: { x: { desc: 'text', short: 'x' } } });
  // @ts-expect-error
  command({ options: { x: {} }, run: ({ options }) => options.y });
});
