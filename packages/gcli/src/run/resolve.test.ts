import { fakeTerminal, keys, openNode } from '@org/testing';
import { addValidator } from '@org/validate';
import { describe, expect, test, vi } from 'vitest';
import { createApp } from '../index.js';
import { runApp } from '../testing.js';

function appWith(options, more = {}) {
  const run = ({ io, options, args, sources }) => io.stdout.write(JSON.stringify({ ...options, ...args, sources }));
  return createApp({ name: 'app', options, run, ...more });
}
const seen = async (...call) => {
  const { stdout, stderr } = await runApp(...call);
  return stdout ? JSON.parse(stdout) : stderr;
};

describe('sources', () => {
  test.for([
    ['flag', 1],
    ['env', 2],
    ['config', 3],
    ['default', 4],
    ['prompt', 5],
  ])('%s wins over those after it', async ([source, rank]) => {
    const from = (place, value) => (rank <= place ? value : undefined);
    const port = { type: 'int', env: 'PORT', default: from(4, 4), prompt: 'Port?' };
    const app = appWith({ port }, { config: async () => ({ port: from(3, '3') }) });
    const host = { env: { PORT: from(2, '2') }, stdin: '5\n', interactive: true };
    expect(await seen(app, from(1, ['--port=1']), host)).toEqual({ port: rank, sources: { port: source } });
  });
});

describe('config', () => {
  test('sees the path, and the options given so far with their defaults', async () => {
    const config = vi.fn(() => null);
    const options = {
      config: { default: 'app.json' },
      n: { rules: 'int' },
      late: { default: 'x', validate: () => false },
    };
    await runApp(createApp({ options, config, commands: [{ name: 'a', run() {} }] }), ['a', '--n=1']);
    expect(config.mock.calls[0][0]).toMatchObject({ path: ['a'], io: { env: {} } });
    expect(config.mock.calls[0][0].options).toEqual({ config: 'app.json', n: 1 });
  });

  test('gives values of any type, by key or by flag name', async () => {
    const options = {
      dryRun: { type: 'bool' },
      tag: { multiple: true },
      name: { required: true },
      no: {},
      n: { type: Number },
    };
    const config = () => ({ 'dry-run': true, tag: ['a', 1], name: 7, no: null, n: 2, unknown: 1 });
    expect(await seen(appWith(options, { config }))).toMatchObject({ dryRun: true, tag: ['a', '1'], name: '7', n: 2 });
  });

  test.for([
    [() => ({ port: 'x' }), 2, 'Invalid value "x" for --port (from the config): Expected an integer.'],
    [() => ({ url: {} }), 2, 'Invalid value for --url (from the config): Expected text.'],
    [() => [], 1, 'must be an object'],
    [() => Promise.reject(new Error('no such file')), 1, 'no such file'],
  ])('%s fails', async ([config, code, message]) => {
    const app = appWith({ port: { type: 'int' }, url: { type: (text) => new URL(text) } }, { config });
    expect(await runApp(app)).toMatchObject({ code, stderr: expect.stringContaining(message) });
    expect((await runApp(app, ['-h'])).code).toBe(0);
  });
});

describe('rules', () => {
  const app = appWith(
    {
      port: { default: 8080, rules: 'int|between:1,65535' },
      to: { multiple: true, rules: 'trim|lower|email' },
      ids: { multiple: true, rules: 'ints|maxLen:2' },
      even: { rules: 'int', validate: (n) => n % 2 === 0 || 'It is odd.' },
    },
    { args: { list: { rules: 'strToInts' } } },
  );

  test('validate and convert', async () => {
    expect(await seen(app)).toMatchObject({ port: 8080, to: [] });
    const argv = ['--port=81', '--to= A@B.CO', '--ids=1', '--ids=2', '--even=2', '3,4'];
    expect(await seen(app, argv)).toMatchObject({ port: 81, to: ['a@b.co'], ids: [1, 2], even: 2, list: [3, 4] });
  });

  test.for([
    [['--port=0'], /^error: Invalid value "0": --port must be .*65535/],
    [['--port='], /Invalid value "": --port must be/],
    [['--to=a@b.co', '--to=x'], /"x": --to must be/],
    [['--to= '], /" ": --to must be/],
    [['--ids=1', '--ids=2', '--ids=3'], /--ids must/],
    [['--ids=x'], /--ids/],
    [['--even=1'], /It is odd/],
  ])('refuse %j', async ([argv, message]) => {
    expect(await runApp(app, argv)).toMatchObject({ code: 2, stderr: expect.stringMatching(message) });
  });

  test('may be custom and async', async () => {
    addValidator('free', async (name) => name !== 'root', { message: '{field} is taken' });
    expect(await seen(appWith({ user: { rules: 'free' } }), ['--user=root'])).toContain('--user is taken');
  });

  test('with a typo fail as a mistake of the app, not of its user', async () => {
    const { code, stderr } = await runApp(appWith({ to: { rules: 'emial' } }), ['--to=x']);
    expect([code, stderr]).toEqual([1, expect.stringMatching(/Option "to".*emial.*"email"/)]);
  });
});

describe('prompts', () => {
  const token = { required: true, prompt: 'Token?', secret: true };
  const answering = (stdin) => ({ stdin, interactive: true });

  test('are the usual error when nobody can answer', async () => {
    const missing = 'error: Missing required option --token.';
    expect(await seen(appWith({ token }), [], { stdin: 'x\n' })).toMatch(missing);
    expect(await seen(appWith({ token }), ['--no-interactive'], answering('x\n'))).toMatch(missing);
    expect(await seen(appWith({ token }), [], answering(''))).toMatch(missing);
  });

  test('are not asked for a line that fails anyway', async () => {
    expect(await seen(appWith({ token, name: { required: true } }), [], answering('x\n'))).toMatch(/^error: .*--name/);
  });

  test('suit the type of the value', async () => {
    const app = appWith(
      {
        token,
        sure: { type: 'bool', prompt: 'Sure?' },
        size: { type: 'int', choices: [10, 20], prompt: 'Size?' },
        parts: { choices: ['a', 'b'], multiple: true, required: true, prompt: 'Parts?' },
        tags: { multiple: true, prompt: 'Tags?' },
        note: { prompt: 'Note?' },
      },
      { args: { file: { required: true, prompt: 'File?' } } },
    );
    const { sources, ...values } = await seen(app, [], answering('t\ny\n20\na,b\nx, y\n\nf\n'));
    expect(values).toEqual({ token: 't', sure: true, size: 20, parts: ['a', 'b'], tags: ['x', 'y'], file: 'f' });
  });

  test.for([
    [{ type: 'int', prompt: 'N?' }, 'x\n', 'Invalid value "x" for --n'],
    [{ choices: ['a'], prompt: 'N?' }, 'x\n', 'Invalid answer for --n'],
    [token, '\n', 'A value is required.'],
  ])('a bad piped answer is a usage error: %j', async ([n, stdin, message]) => {
    expect(await runApp(appWith({ n }), [], answering(stdin))).toMatchObject({
      code: 2,
      stderr: expect.stringContaining(message),
    });
  });

  test('on a terminal ask again, and never show a secret', async () => {
    const screen = fakeTerminal();
    const run = vi.fn();
    const running = appWith({ token: { ...token, rules: 'minLen:7' } }, { run }).run([], screen.io);
    await screen.waitFor('Token?');
    screen.type(`hunter${keys.enter}`);
    await screen.waitFor('--token must');
    screen.type(`${keys.ctrl('u')}hunter22${keys.enter}`);
    expect(await running).toBe(0);
    expect(run.mock.calls[0][0].options.token).toBe('hunter22');
    expect(screen.output).not.toContain('hunter');
  });

  test('in a real terminal end the app on Ctrl-C, and leave it sane', async () => {
    const pty = openNode(`import { createApp } from '@org/gcli';
      await createApp({ options: { token: ${JSON.stringify(token)} }, run() {} }).run([]);`);
    await pty.waitFor('Token?');
    pty.type(keys.ctrl('c'));
    expect(await pty.exit()).toEqual({ code: null, signal: 'SIGINT', raw: false });
  });

  test('end when the signal aborts', async () => {
    const { io } = fakeTerminal();
    expect(await appWith({ token }).run([], { ...io, signal: AbortSignal.abort() })).toBe(1);
  });
});

test.for([
  [{ type: 'int' }],
  [{ choices: ['hunter3'] }],
  [{ validate: (text) => `${text} is weak` }],
  [{ type: 'map', validate: (map) => `${map.k} is weak` }, 'k=hunter2'],
  [{ type: (text) => JSON.parse(text) }],
  [{ default: 'hunter1', rules: 'uuid' }],
])('a secret stays out of help and errors: %j', async ([keysOfOption, text = 'hunter2']) => {
  const app = appWith({ key: { secret: true, env: 'KEY', ...keysOfOption } });
  const env = { KEY: text, DEBUG: '1' };
  const results = [
    await runApp(app, ['--key', text], { env }),
    await runApp(app, [], { env }),
    await runApp(app, ['-h'], { env }),
  ];
  expect(results.map(({ code }) => code)).toEqual([2, 2, 0]);
  expect(JSON.stringify(results)).not.toContain('hunter');
});
