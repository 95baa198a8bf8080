import { command } from '@org/cflag';
import { schema } from '@org/validate';
import { expectTypeOf, test } from 'vitest';
import { completionCommand, createApp, defineCommand, defineOptions } from '../index.js';
import { runApp } from '../testing.js';

const globals = defineOptions({ verbose: { type: 'count', short: 'v' }, config: { rules: 'trim' } });
const paging = defineOptions({ page: { type: 'uint', default: 1, validate: (page) => page > 0 } });

test('inherited options and rules are typed', () => {
  defineCommand({
    name: 'serve',
    inherits: [globals, paging],
    options: {
      port: { default: 8080, rules: 'int|between:1,65535' },
      token: { required: true, prompt: 'Token?', secret: true },
      plan: { rules: 'in:free,pro' },
      to: { multiple: true, rules: 'email' },
      ids: { multiple: true, rules: 'ints|maxLen:3' },
      size: { type: 'int', rules: 'min:1', required: true },
      other: { rules: String('int') },
      last: { rules: 'trim', validate: schema('required|bool'), required: true },
      name: { validate: (name) => name.length > 1, complete: async (word) => [word.trim()] },
    },
    args: { list: { required: true, rules: 'strToInts' }, note: 'a note' },
    run({ options, args, path }) {
      expectTypeOf(options).toEqualTypeOf<{
        verbose: number;
        config: string | undefined;
        page: number;
        port: number;
        token: string;
        plan: 'free' | 'pro' | undefined;
        to: string[];
        ids: number[];
        size: number;
        other: unknown;
        last: boolean;
        name: string | undefined;
      }>();
      expectTypeOf(args).toEqualTypeOf<{ list: number[]; note: string | undefined }>();
      expectTypeOf(path).toEqualTypeOf<readonly string[]>();
    },
  });
});

test("an app's hooks know its options, and add infers like defineCommand", () => {
  const app = createApp({
    options: globals,
    config({ options }) {
      expectTypeOf(options.config).toEqualTypeOf<string | undefined>();
      return undefined;
    },
    commands: [
      completionCommand(),
      command({ name: 'one' }),
      { name: 'plain', options: { n: { type: 'int' } }, run: ({ options }) => expectTypeOf(options.n).toBeUnknown() },
      { name: 'big', load: async () => ({ default: defineCommand({ name: 'big' }) }) },
    ],
  })
    .add(completionCommand())
    .add({ name: 'lazy', load: async () => ({ default: { run() {} } }) })
    .add({
      name: 'a',
      inherits: [globals],
      args: { n: { type: 'int', required: true } },
      run: ({ options, args }) => args.n + options.verbose,
    })
    .use(async ({ options }, next) => options.verbose + (await next()))
    .on('after', ({ code, options }) => code + options.verbose)
    .on('notFound', ({ name }) => name.trim());
  runApp(app);
  runApp(command({}));
});

test('mistakes do not compile', () => {
  // @ts-expect-error
  defineCommand({ name: 'a', options: { to: { rules: 'trim|emial' } } });
  // @ts-expect-error
  defineCommand({ name: 'a', args: { to: { rules: 'emial' } } });
  // @ts-expect-error
  defineOptions({ to: { rules: 'emial' } });
  // @ts-expect-error
  createApp({ options: { to: { rules: 'emial' } } });
  // @ts-expect-error
  createApp().add({ name: 'a', options: { to: { rules: 'emial' } } });
  // @ts-expect-error
  defineCommand({ name: 'a', options: { to: { desc: 'text', promt: 'To?' } } });
  // @ts-expect-error
  defineCommand({ name: 'a', run: ({ options }) => options.verbose });
  // @ts-expect-error
  defineCommand({ desc: 'no name' });
  // @ts-expect-error
  createApp().on('done', () => {});
});
