import { command } from '@org/cflag';
import { describe, expect, test, vi } from 'vitest';
import { createApp, defineCommand, defineOptions } from '../index.js';
import { runApp } from '../testing.js';

const run = ({ io, path, options, args, rest }) => io.stdout.write(JSON.stringify({ path, options, args, rest }));
const globals = defineOptions({ verbose: { type: 'count', short: 'v' }, dir: { short: 'C' } });
const app = createApp({
  name: 'git',
  version: '1.0.3',
  desc: 'Keeps <b>history</>',
  options: globals,
  commands: [
    {
      name: 'remote',
      aliases: ['rmt'],
      desc: 'Runs <info>{$cmd}</>',
      category: 'Sharing',
      options: { origin: {} },
      run,
      commands: [
        defineCommand({ name: 'add', inherits: [globals], desc: '{$binName}: {$fullCmd}', args: { url: {} }, run }),
        { name: 'group', commands: [{ name: 'list', run }] },
      ],
    },
    { name: 'rm', options: { force: { type: 'bool', short: 'x' } }, args: { file: {} }, run },
    { name: 'stash', args: { message: {} }, run, commands: [{ name: 'pop', run }] },
    { name: 'secret', hidden: true, run },
    command({ name: 'plain', version: '9', options: { host: { short: 'h' } }, run }),
  ],
});
const call = (line, target = app) => runApp(target, line.split(' ').filter(Boolean));
const seen = async (line, target) => JSON.parse((await call(line, target)).stdout);

describe('finding the command', () => {
  test.for([
    ['remote', { path: ['remote'], options: { verbose: 0 } }],
    ['rmt add x', { path: ['remote', 'add'], args: { url: 'x' } }],
    ['remote group list', { path: ['remote', 'group', 'list'] }],
    ['-v remote -v --origin o add x -v', { options: { verbose: 3, origin: 'o' } }],
    ['remote add --origin=o', { options: { origin: 'o' } }],
    ['-C rm remote', { path: ['remote'], options: { dir: 'rm' } }],
    ['remote --origin add', { path: ['remote'], options: { origin: 'add' } }],
    ['rm -- -x', { options: { force: false }, args: { file: '-x' } }],
    ['rm help', { args: { file: 'help' } }],
    ['stash wip', { path: ['stash'], args: { message: 'wip' } }],
    ['stash -- pop', { path: ['stash'], args: { message: 'pop' } }],
    ['stash pop', { path: ['stash', 'pop'] }],
    ['secret', { path: ['secret'] }],
    ['plain -h db', { options: { host: 'db' } }],
  ])('%s', async ([line, expected]) => expect(await seen(line)).toMatchObject(expected));

  test("the parent's handler does not run too", async () => {
    const [parent, child] = [vi.fn(), vi.fn()];
    await call('b', defineCommand({ name: 'a', run: parent, commands: [{ name: 'b', run: child }] }));
    expect([parent.mock.calls.length, child.mock.calls.length]).toEqual([0, 1]);
  });

  test.for([
    ['remot', 'Unknown command "remot". Did you mean "remote" or "rmt"?\nRun "git --help"'],
    ['secrte', 'Unknown command "secrte".\n'],
    ['remote ad', 'Did you mean "add"?\nRun "git remote --help"'],
    ['help stash nope', 'Unknown command "nope".'],
    ['nope --help', 'Unknown command "nope".'],
    ['__proto__', 'Unknown command "__proto__".'],
    ['--origin o remote', 'Unknown option "--origin".'],
    ['rm a b', 'Unexpected argument "b".\nRun "git rm --help"'],
    ['--dir', 'Option --dir needs a value.'],
  ])('%s is a usage error', async ([line, message]) => {
    expect(await call(line)).toEqual({ code: 2, stdout: '', stderr: expect.stringContaining(message) });
  });
});

describe('help', () => {
  test.for(['', '-h', '--help', 'help', '-v'])('"%s" prints that of the app', async (line) => {
    const { code, stdout } = await call(line);
    expect(code).toBe(0);
    expect(stdout).toBe(await app.help({ io: { env: {}, stdout: {} } }));
    expect(stdout).toMatch(/^git 1.0.3\nKeeps history\n.*Sharing:\n {2}remote, rmt +Runs remote\n/s);
    expect(stdout).not.toContain('secret');
  });

  test.for(['help remote add', 'rmt help add', 'remote add -h', '-h remote add'])(
    '"%s" prints that of the command',
    async (line) => {
      expect((await call(line)).stdout).toMatch(/^git: git remote add\n.*Inherited options:.*--verbose.*--origin/s);
    },
  );

  test('a group without a handler prints its own', async () => {
    expect((await call('remote group')).stdout).toContain('git remote group [options] <command>');
  });

  test('the nearest version is printed', async () => {
    for (const line of ['-V', '--version', 'remote add -V']) expect((await call(line)).stdout).toBe('1.0.3\n');
    expect((await call('plain -V')).stdout).toBe('9\n');
  });

  test('--no-color counts after an unknown command too', async () => {
    const env = { FORCE_COLOR: '1' };
    expect((await runApp(app, ['nope'], { env })).stderr).toContain('\x1b[');
    expect((await runApp(app, ['nope', '--no-color'], { env })).stderr).not.toContain('\x1b[');
  });
});

describe('a default command', () => {
  const withDefault = (serve) =>
    createApp({
      name: 'x',
      defaultCommand: 'serve',
      commands: [
        { name: 'serve', load: async () => serve },
        { name: 'build', run },
      ],
    });
  const target = withDefault({ options: { port: {} }, run });

  test('runs with no command, and takes its options', async () => {
    expect(await seen('', target)).toMatchObject({ path: ['serve'] });
    expect(await seen('--port 1', target)).toMatchObject({ options: { port: '1' } });
    expect(await seen('build', target)).toMatchObject({ path: ['build'] });
    expect((await call('-h', target)).stdout).toMatch(/\[command\].*serve +\(default\)/s);
  });

  test('takes a stray word only if it has a use for one', async () => {
    expect((await call('biuld', target)).stderr).toContain('Did you mean "build"?');
    expect(await seen('site', withDefault({ args: { dir: {} }, run }))).toMatchObject({ args: { dir: 'site' } });
    expect(await seen('api', withDefault({ commands: [{ name: 'api', run }] }))).toMatchObject({
      path: ['serve', 'api'],
    });
  });
});

test('a lazy command loads once, and only to run or to show its own help', async () => {
  const load = vi.fn(async () => ({ default: defineCommand({ name: 'other', options: { n: {} }, run }) }));
  const lazy = createApp({
    name: 'x',
    options: globals,
    commands: [{ name: 'big', aliases: ['b'], desc: 'Heavy', load }],
  });
  expect((await call('', lazy)).stdout).toMatch(/big, b +Heavy/);
  await call('bgi', lazy);
  expect(load).not.toHaveBeenCalled();
  expect(await seen('b --n 1 -v', lazy)).toMatchObject({ path: ['big'], options: { n: '1', verbose: 1 } });
  expect((await call('help big', lazy)).stdout).toMatch(/^Heavy\n.*--n/s);
  expect(load).toHaveBeenCalledOnce();
});

test('a command runs as an app of its own, with the options that it inherits', async () => {
  const serve = defineCommand({ name: 'serve', aliases: ['s'], inherits: [globals], run });
  expect(await seen('-vv', serve)).toMatchObject({ path: [], options: { verbose: 2 } });
  expect((await call('-h', serve)).stdout).toMatch(/^Usage:\n {2}serve \[options\]\n\nOptions:\n {2}-v, --verbose/);
});
