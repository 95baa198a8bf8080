import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { keys, needProgram, openPty } from '@org/testing';
import { afterAll, describe, expect, test, vi } from 'vitest';

const AWKWARD = 'q1 it\'s "$(touch pwned)" `touch pwned` a\\b;*!x';
const APP = `#!${process.execPath}
const { appendFileSync } = require('node:fs');
import(${JSON.stringify(pathToFileURL(createRequire(import.meta.url).resolve('@org/gcli')))}).then(({ completionCommand, createApp }) => {
  const awkward = ${JSON.stringify(AWKWARD)};
  const run = ({ path, options, args }) => appendFileSync(process.env.RUNS, JSON.stringify({ path, ...options, ...args }) + '\\n');
  const deploy = {
    options: {
      format: { choices: ['json', 'yaml'] },
      region: {},
      city: { complete: async (word, { options }) => ['new york', '北京', awkward, { value: 'in-' + options.region, desc: awkward }] },
      out: {},
    },
    args: { file: {} },
    run,
  };
  return createApp({
    name: 'my-app',
    options: { verbose: { type: 'bool' } },
    commands: [
      { name: 'db:migrate', desc: awkward, run },
      { name: 'db:seed', desc: '<info>Fills</> the tables', run },
      { name: 'remote', aliases: ['upstream'], commands: [{ name: 'deploy', load: async () => deploy }] },
      completionCommand(),
    ],
  }).run();
});
`;

const home = mkdtempSync(join(tmpdir(), 'gcli-completion-'));
mkdirSync(join(home, 'bin'));
writeFileSync(join(home, 'bin/my-app'), APP, { mode: 0o755 });
writeFileSync(join(home, 'my notes.txt'), '');
// Without this folder fish starts a background job that reads every man page.
mkdirSync(join(home, '.local/share/fish/generated_completions'), { recursive: true });
afterAll(() => rmSync(home, { recursive: true, force: true, maxRetries: 5 }));

const SHELLS = {
  bash: { args: ['--norc', '--noprofile'], setup: 'PS1="ready$((1+1))> "; eval "$(my-app completion bash)"' },
  zsh: {
    args: ['-f'],
    setup: 'PS1="ready$((1+1))> "; autoload -Uz compinit; compinit -u; eval "$(my-app completion zsh)"',
  },
  fish: {
    args: ['--no-config'],
    setup:
      'set fish_autosuggestion_enabled 0; function fish_prompt; echo "ready"(math 1+1)"> "; end; my-app completion fish | source',
  },
};

async function openShell(context, shell, setup = SHELLS[shell].setup) {
  const log = join(home, `${context.task.id}.log`);
  writeFileSync(log, '');
  const env = { HOME: home, RUNS: log, PATH: join(home, 'bin') + delimiter + process.env.PATH };
  const pty = openPty(needProgram(context, shell), SHELLS[shell].args, { cwd: home, env, columns: 200 });
  const runs = () => readFileSync(log, 'utf8').split('\n').filter(Boolean);
  const atPrompt = () => pty.waitFor(/ready2>\s*$/);
  await pty.waitFor(/\S/);
  pty.type(setup + keys.enter);
  await atPrompt();

  /** Types a line, Tab and Enter, and gives what the app then received. */
  async function tab(line) {
    const count = runs().length;
    pty.type(`${line}\t${keys.enter}`);
    const run = await vi.waitFor(() => runs()[count] ?? expect.fail(pty.text()), 60_000);
    await atPrompt();
    return JSON.parse(run);
  }
  return { pty, tab };
}

describe.for(Object.keys(SHELLS))('Tab in %s', (shell) => {
  test('finishes the word that the app then receives', async (context) => {
    const { tab } = await openShell(context, shell);
    const deploy = 'my-app remote deploy';
    for (const [line, expected] of [
      ['my-app db:m', { path: ['db:migrate'] }],
      ['~/bin/my-app --verbose upst\tdep', { path: ['remote', 'deploy'] }],
      [`${deploy} --verb`, { verbose: true }],
      [`${deploy} --format y`, { format: 'yaml' }],
      [`${deploy} --format=j`, { format: 'json' }],
      [`${deploy} --region 'e u' --city in`, { city: 'in-e u' }],
      [`${deploy} --city new\\ y`, { city: 'new york' }],
      [`${deploy} --city="new y`, { city: 'new york' }],
      [`${deploy} --city 北`, { city: '北京' }],
      [`${deploy} --city q1`, { city: AWKWARD }],
      [`${deploy} --city "q1`, { city: AWKWARD }],
      [`${deploy} --city 'q1`, { city: AWKWARD }],
      [`${deploy} my\\ n`, { file: 'my notes.txt' }],
      [`${deploy} --out=my`, { out: 'my notes.txt' }],
    ]) {
      expect(await tab(line), line).toMatchObject(expected);
    }
    expect(existsSync(join(home, 'pwned'))).toBe(false);
  });

  test('lists the candidates, whose descriptions stay text', async (context) => {
    const { pty } = await openShell(context, shell);
    pty.type('my-app db:\t\t');
    const screen = await pty.waitFor((text) => text.includes('migrate') && text.includes('seed'));
    if (shell !== 'bash')
      expect([screen.includes(AWKWARD), screen.includes('Fills the tables')], screen).toEqual([true, true]);
    expect(existsSync(join(home, 'pwned'))).toBe(false);
  });
});

test('zsh finds the script as a file in its fpath', async (context) => {
  needProgram(context, 'zsh');
  execFileSync(join(home, 'bin/my-app'), ['genac', 'zsh', '--output', join(home, 'functions/_my-app')]);
  const { tab } = await openShell(
    context,
    'zsh',
    'PS1="ready$((1+1))> "; fpath+=(~/functions); autoload -Uz compinit; compinit -uD',
  );
  for (const name of ['db:seed', 'db:migrate']) expect((await tab(`my-app ${name.slice(0, 4)}`)).path).toEqual([name]);
});
