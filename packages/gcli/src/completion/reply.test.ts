import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { completionCommand, createApp } from '../index.js';
import { runApp } from '../testing.js';
import { quoteForBash, splitShellLine } from './shell-words.js';

const run = () => {};
const hooks = vi.fn();
const app = createApp({
  name: 'app',
  options: { token: { required: true, secret: true, choices: ['hunter2'] }, output: { short: 'o' } },
  config: hooks,
  defaultCommand: 'serve',
  commands: [
    {
      name: 'serve',
      aliases: ['s', 'up'],
      desc: '<b>Runs</> {$cmd}\nmore',
      options: {
        port: { type: 'int', default: 80, desc: 'The `PORT`' },
        cache: { type: 'bool', default: true },
        debug: { type: 'bool', hidden: true },
        site: {
          complete: (word, { options }) =>
            word === '.' ? undefined : [`p${options.port ?? '?'}`, 'a\nb', { value: 'x', desc: 'a\t<b>' }],
        },
      },
      run,
    },
    { name: 'exec', args: { tool: { choices: ['git'] } }, passThrough: true, run },
    { name: 'secret', hidden: true, run },
    { name: 'broken', load: () => Promise.reject(new Error('gone')) },
    completionCommand(),
  ],
})
  .use(hooks)
  .on('before', hooks);

describe('the reply', () => {
  test.for([
    ['s', 'words', 'serve\tRuns serve'],
    ['u', 'words', 'up\tRuns serve'],
    ['help e', 'words', 'exec'],
    ['--p', 'words', '--port\tThe PORT'],
    ['s --no-c', 'words', '--no-cache', '--no-color'],
    ['s --d', 'words'],
    ['s --port ', 'words'],
    ['s --token ', 'words'],
    ['s --cache=', 'words --cache=', 'true', 'false'],
    ['s --nope=', 'words'],
    ['s -o ', 'files'],
    ['s --site ', 'words', 'p80', 'x\ta <b>'],
    ['s --port 1 --site p', 'words', 'p1'],
    ['s --port x --site p', 'words', 'p?'],
    ['s --site .', 'files'],
    ['s -- ', 'words'],
    ['exec ', 'words', 'git'],
    ['exec git log --', 'files'],
    ['nope ', 'words'],
    ['completion z', 'words', 'zsh'],
  ])('to "app %s"', async ([line, ...lines]) => {
    expect(await runApp(app, ['completion', 'zsh', `--line=app ${line}`])).toEqual({
      code: 0,
      stdout: `${lines.join('\n')}\n`,
      stderr: '',
    });
  });

  test('offers flags where no word can stand', async () => {
    expect((await runApp(app, ['completion', 'fish', '--line=app serve '])).stdout).toMatch(
      /^words\n--token\n.*--help\n/s,
    );
  });

  test('holds for bash only what it replaces, and for fish the whole word', async () => {
    expect((await runApp(app, ['genac', 'bash', '--line=app s --cache=t', '--replacing=t'])).stdout).toBe(
      'words --cache=\ntrue\n',
    );
    expect((await runApp(app, ['genac', 'fish', '--line=app s --cache=t'])).stdout).toBe(
      'words --cache=\n--cache=true\n',
    );
  });

  test('is empty if a command cannot load', async () => {
    expect(await runApp(app, ['completion', 'bash', '--line=app broken '])).toMatchObject({ code: 1, stdout: '' });
  });
});

describe('the command', () => {
  test("needs none of the app's options, clashes with none, and runs no hooks", async () => {
    const folder = mkdtempSync(join(tmpdir(), 'gcli-script-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const file = join(folder, 'new/app.fish');
    expect(await runApp(app, ['completion', 'fish', '-o', file, '--token=x'])).toMatchObject({
      code: 0,
      stdout: `Wrote ${file}\n`,
    });
    expect(readFileSync(file, 'utf8')).toBe(
      (await runApp(app, ['completion'], { env: { SHELL: '/usr/bin/fish' } })).stdout,
    );
    expect(hooks).not.toHaveBeenCalled();
  });

  test('asks for the shell if $SHELL is another', async () => {
    for (const env of [{}, { SHELL: '/bin/tcsh' }]) {
      expect(await runApp(app, ['completion'], { env })).toMatchObject({
        code: 2,
        stderr: expect.stringContaining('bash, zsh or fish'),
      });
    }
  });

  test('quotes names, and works at any depth', async () => {
    const odd = createApp({ name: "it's$(x)", commands: [{ name: 'self', commands: [completionCommand()] }] });
    const scriptFor = async (shell) => (await runApp(odd, ['self', 'completion', shell])).stdout;
    expect(await scriptFor('bash')).toMatch(/ self completion bash .*-F \w+ 'it'\\''s\$\(x\)'\n$/s);
    expect(await scriptFor('fish')).toContain("complete -c 'it\\'s$(x)' -f");
  });
});

test.for([
  ['bash', 'app a\\ b "c\\"\\d" \'e\\\' f', ['a b', 'c"\\d', 'e\\'], 'f', ''],
  ['bash', 'app "" \\\n a 2>log > out "x y', ['', 'a'], 'x y', '"'],
  ['bash', 'app a\\', [], 'a', ''],
  ['fish', "app 'a\\'b' \"\\`", ["a'b"], '\\`', '"'],
])('%s splits %s', ([shell, line, words, current, quote]) => {
  expect(splitShellLine(line, shell)).toEqual({ words, current, quote });
});

test('bash gets a closing quote where readline would add none', () => {
  expect([quoteForBash('a"', '"'), quoteForBash("a'", "'"), quoteForBash('~a#', '')]).toEqual([
    'a\\""',
    "a'\\'''",
    '\\~a\\#',
  ]);
});
