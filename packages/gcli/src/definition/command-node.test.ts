import { describe, expect, test } from 'vitest';
import { createApp, DefinitionError, defineCommand, defineOptions } from '../index.js';
import { checkApp, runApp } from '../testing.js';

const verbose = { type: 'count', short: 'v' };
const under = (...commands) => ({ name: 'app', options: { verbose }, commands });

test.for([
  [{ comands: [] }, 'Did you mean "commands"?'],
  [under({ name: 'a', alias: 'b' }), 'Command "app a": "alias" is not a known key. Did you mean "aliases"?'],
  [under({ name: 'a', load() {}, options: {} }), '"options" is not a known key'],
  [under({ desc: 'x' }), 'an object with a name'],
  [under(undefined), 'an object with a name'],
  [under({ name: 'a b' }), '"a b" cannot be'],
  [under({ name: '-a' }), '"-a" cannot be'],
  [under({ name: 'a', aliases: 'b' }), 'must be a list'],
  [under({ name: 'a', load: './a.js' }), 'Command "app a": "load" must be a function.'],
  [under({ name: 'a', inherits: { verbose } }), '"inherits" must be a list of objects.'],
  [{ commands: { a: {} } }, '"commands" must be a list.'],
  [{ config: { port: 80 } }, '"config" must be a function.'],
  [{ options: { x: { prompt: true } } }, '"prompt" must be a string.'],
  [{ options: { x: { complete: ['a'] } } }, '"complete" must be a function.'],
  [under({ name: 'a' }, { name: 'b', aliases: ['a'] }), 'two of its commands are called "a"'],
  [under({ name: 'a', options: { verbose: {} } }), 'Command "app a": Option "verbose": a command above has'],
  [
    under({ name: 'a', commands: [{ name: 'b', options: { v2: { short: 'v' } } }] }),
    '-v already belongs to the option "verbose"',
  ],
  [under({ name: 'a', inherits: [{ verbose: {} }] }), 'not the option that the command above declares'],
  [under({ name: 'a', inherits: [{ x: {} }], options: { x: {} } }), 'both inherits and declares'],
  [{ ...under({ name: 'serve' }), defaultCommand: 'sevre' }, 'Did you mean "serve"?'],
  [{ ...under({ name: 'a' }), defaultCommand: 'a', run() {} }, 'cannot have both'],
  [{ options: { x: { rules: ['int'] } } }, 'must be a rule string'],
])('%j is a mistake', ([definition, message]) => {
  expect(() => createApp(definition)).toThrow(DefinitionError);
  expect(() => createApp(definition)).toThrow(message);
});

test('commands and shared options are checked when they are built', () => {
  expect(() => defineCommand({})).toThrow('needs a name');
  expect(() => defineCommand({ name: 'a', options: { x: { type: 'nope' } } })).toThrow(DefinitionError);
  expect(() => defineOptions({ x: { default: 1 } })).toThrow(DefinitionError);
  expect(() => defineOptions([{}])).toThrow('"options" must be an object');
  expect(() => createApp().use({})).toThrow('app.use() takes a function.');
  expect(() => createApp().on('after')).toThrow('app.on() takes a function.');
});

test('an option may refer to an inherited one', async () => {
  const app = createApp(under({ name: 'a', options: { quiet: { type: 'bool', conflicts: 'verbose' } }, run() {} }));
  expect((await runApp(app, ['-v', 'a', '--quiet'])).stderr).toContain('--quiet cannot be used with --verbose');
});

describe('presence rules', () => {
  test.for([
    'required',
    'int | Required_If:a,b',
    'default:1|int',
    'regex:(a|(b))|nullable',
    'in:"a|b"|sometimes',
    'excludeUnless:a,b',
  ])('%s is refused', (rules) => expect(() => defineOptions({ x: { rules } })).toThrow(/presence rule/));

  test.for([
    'in:required,default',
    'regex:^(a|optional|(b))$',
    'regex:/a|filled|b/',
    'eq:"a|required|b"',
    'regex:[|default|]',
  ])('%s holds none', (rules) => expect(checkApp(createApp({ options: { x: { rules } } }))).resolves.toBeUndefined());
});

describe('checkApp', () => {
  const lazy = (command) => createApp(under({ name: 'big', hidden: true, load: async () => command }));

  test('passes a sound app', async () => {
    await expect(
      checkApp(lazy({ options: { n: { rules: 'int', default: 1, validate: () => true } } })),
    ).resolves.toBeUndefined();
  });

  test.for([
    [{ options: { verbose: {} } }, 'a command above has'],
    [
      { commands: [{ name: 'deep', load: async () => ({ args: { to: { rules: 'emial' } } }) }] },
      /"app big deep": Argument "to": There is no rule .*emial/,
    ],
    [{ options: { n: { rules: 'int|min:2', default: 1 } } }, /Option "n": Invalid value "1" \(from the default\)/],
    [{ commands: [{ name: 'a' }, { name: 'a' }] }, 'two of its commands'],
    [undefined, 'no command as its default export'],
  ])('finds %j, each time', async ([command, message]) => {
    const app = lazy(command);
    await expect(checkApp(app)).rejects.toThrow(message);
    await expect(checkApp(app)).rejects.toThrow(DefinitionError);
  });

  test('finds a module without a default export, and a default command that was never added', async () => {
    await expect(checkApp(lazy(import('../testing.js')))).rejects.toThrow('no command as its default export');
    await expect(checkApp(createApp({ defaultCommand: 'a' }))).rejects.toThrow('"a" is not one of its commands');
    await expect(checkApp({})).rejects.toThrow('createApp or defineCommand');
  });
});
