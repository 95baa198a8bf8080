import { fakePipes } from '@org/testing';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { command } from './index.js';

async function run(definition, argv = [], env = {}) {
  const { io, written } = fakePipes({ env });
  return { code: await command({ name: 'tool', ...definition }).run(argv, io), ...written };
}
const failing = (error) => ({ run: () => Promise.reject(error) });

afterEach(() => {
  process.exitCode = undefined;
  vi.restoreAllMocks();
});

test.for([
  [undefined, 0],
  [3, 3],
  [true, 0],
  [256, 1],
  [Number.NaN, 1],
])('a result of %s is the exit code %i', async ([result, code]) => {
  expect(await run({ run: async () => result })).toEqual({ code, stdout: '', stderr: '' });
  expect(process.exitCode).toBeUndefined();
});

test('help and the version go to stdout, and a usage error to stderr', async () => {
  const definition = { version: '1.2.3', options: { name: { required: true } }, run: vi.fn() };
  expect(await run(definition, ['-V'])).toEqual({ code: 0, stdout: '1.2.3\n', stderr: '' });
  expect(await run(definition, ['-h'])).toEqual({ code: 0, stdout: expect.stringContaining('Usage:'), stderr: '' });
  expect(await run(definition)).toEqual({
    code: 2,
    stdout: '',
    stderr: 'error: Missing required option --name.\nRun "tool --help" for usage.\n',
  });
  expect(definition.run).not.toHaveBeenCalled();
});

test('run waits for async validators', async () => {
  const validate = async (name) => (name === 'bad' ? Promise.reject('Taken.') : name === 'ok' || 'No.');
  const definition = { options: { name: { validate } }, run: ({ options }) => options.name.length + 1 };
  expect((await run(definition, ['--name=ok'])).code).toBe(3);
  expect((await run(definition, ['--name=x'])).stderr).toContain('for --name: No.');
  expect((await run(definition, ['--name=bad'])).stderr).toContain('for --name: Taken.');
});

test('the built-in switches reach the handler through io', async () => {
  const handler = vi.fn();
  await run({ run: handler }, ['--no-color', '--no-interactive']);
  expect(handler.mock.calls[0][0].io).toMatchObject({ colorLevel: 0, interactive: false });
});

describe('a thrown error', () => {
  test.for([
    [new Error('boom'), 1, 'boom'],
    [Object.assign(new Error('gone'), { exitCode: 7 }), 7, 'gone'],
    ['text', 1, 'text'],
    [undefined, 1, 'undefined'],
    [new RangeError(), 1, 'RangeError'],
    [new AggregateError([new Error('a'), new Error('b')]), 1, 'a\nb'],
    [new Error('<red>x</>\x1b[2J'), 1, '<red>x</>\\x1b[2J'],
  ])('%s', async ([error, code, message]) => {
    expect(await run(failing(error))).toEqual({ code, stdout: '', stderr: `error: ${message}\n` });
  });

  test('shows its stack and cause with DEBUG=1', async () => {
    const { stderr } = await run(failing(new Error('boom', { cause: 'why' })), [], { DEBUG: '1' });
    expect(stderr).toMatch(/at .*command\.test\.ts[\s\S]*why/);
  });
});

describe('with no io', () => {
  test("it reads the process's argv, and sets the exit code", async () => {
    vi.spyOn(process, 'argv', 'get').mockReturnValue(['node', '/bin/my-tool.mjs', '4']);
    const cli = command({ args: { code: { type: 'int' } }, run: ({ args }) => args.code });
    expect(cli.parse().args).toEqual({ code: 4 });
    expect(await cli.help()).toContain('my-tool [options]');
    expect([await cli.run(), process.exitCode]).toEqual([4, 4]);
    expect([await cli.run(['0']), process.exitCode]).toEqual([0, 0]);
  });

  test('an exit code that the handler set stays', async () => {
    const cli = command({ run: () => void Object.assign(process, { exitCode: 5 }) });
    expect([await cli.run([]), process.exitCode]).toEqual([5, 5]);
  });
});

describe("the examples of gookit's cflag", () => {
  const demo = {
    desc: 'this is a demo command',
    version: '0.5.1',
    options: {
      age: { type: 'int', default: 0, short: 'a' },
      name: 'a required string option;true',
      str1: { default: 'def-val', short: 's' },
      longOpt: 'a string option with shorts;;lo',
    },
    args: { arg1: 'the first;true', arg2: 'the second;true' },
    rest: true,
  };
  const parse = (line) => command(demo).parse(line.split(' '));

  test('options, arguments and the remaining words', () => {
    const options = { age: 12, name: 'inhere', str1: 'def-val', longOpt: 'val' };
    const args = { arg1: 'ab', arg2: 'cd' };
    expect(parse('--name inhere -a 12 --lo val ab cd')).toMatchObject({ options, args, rest: [] });
    expect(parse('--name inhere -a 12 --lo val ab cd de fg')).toMatchObject({ options, args, rest: ['de', 'fg'] });
  });

  test('the required checks', () => {
    expect(parse('-a 22').error).toMatchObject({ code: 'missing_option', subject: '--name' });
    expect(parse('--name inhere').error).toMatchObject({ code: 'missing_argument', subject: '<arg1>' });
  });

  test('help', async () => {
    const { stdout } = await run(demo, ['-h']);
    expect(stdout).toContain('tool 0.5.1\nthis is a demo command\n');
    expect(stdout).toMatch(/--lo, --long-opt <string> +a string option with shorts/);
  });

  test("the plain flags of Go's own package", () => {
    const options = { age: 'type=int;default=0', name: 'a name', str1: 'default=def-val', longOpt: 'long' };
    expect(command({ options }).parse(['--long-opt', 'x']).options).toEqual({ age: 0, str1: 'def-val', longOpt: 'x' });
  });
});
