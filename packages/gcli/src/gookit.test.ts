// The examples of gookit's gcli, with the same command lines.
import { fakePipes } from '@org/testing';
import { expect, test } from 'vitest';
import { emoji } from './emoji/index.js';
import { completionCommand, createApp, defineCommand } from './index.js';
import { flag, optionsOf } from './kit/cflag.js';
import { createColor, strip } from './kit/color.js';
import { confirm, multiSelect, password, readLine, select } from './kit/interact.js';
import { bar, counter, dynamicText, loadBar, roundTrip, txt } from './kit/progress.js';
import { runApp } from './testing.js';

const dump = ({ io, path, options, args, rest }) => io.stdout.write(JSON.stringify({ path, options, args, rest }));
const example = defineCommand({
  name: 'example',
  desc: 'this is a description message',
  aliases: ['exp', 'ex'],
  examples: ['{$binName} {$cmd} --id 12 -c val ag0 ag1', '<cyan>{$fullCmd} --names tom --names john -n c</> a list'],
  options: {
    id: { type: 'int', default: 2, desc: 'the id option' },
    config: { short: 'c', default: 'value' },
    dir: { short: 'd', desc: 'the `DIRECTORY` option' },
    opt: { short: 'o' },
    names: { short: 'n', multiple: true },
    showErr: { type: 'bool', short: 'b' },
  },
  args: { arg0: 'the first;true', arg1: 'the second;true', arg2: 'optional', arrArg: { multiple: true } },
  run(context) {
    if (context.options.showErr) throw new Error('An error has occurred');
    dump(context);
  },
});
const demo = {
  name: 'demo',
  desc: 'a description <info>message</> for {$cmd}',
  aliases: ['dm'],
  commands: [{ name: 'remote', desc: 'remote command for git', aliases: ['rmt'], run: dump }],
  run: ({ io }) => io.stdout.write('hello, in the demo command\n'),
};
const app = createApp({ name: 'cliapp', version: '1.0.3', desc: 'my cli application' })
  .add(example)
  .add(demo)
  .add(completionCommand());
const call = (line, target = app) => runApp(target, line.split(' ').filter(Boolean), { env: { SHELL: '/bin/zsh' } });

test('quick start, version, help and tips', async () => {
  expect((await call('dm')).stdout).toBe('hello, in the demo command\n');
  expect(JSON.parse((await call('demo rmt')).stdout).path).toEqual(['demo', 'remote']);
  for (const line of ['-V', '--version']) expect((await call(line)).stdout).toBe('1.0.3\n');
  for (const line of ['', '-h', '--help'])
    expect((await call(line)).stdout).toMatch(/demo, dm +a description message for demo/);
  expect((await call('exa')).stderr).toContain('Did you mean "exp" or "ex" or "example"?');
});

test('the example command', async () => {
  const { stdout } = await call(
    'ex -c some.txt -d ./dir --id 34 -n tom -n john val0 val1 val2 arrVal0 arrVal1 arrVal2',
  );
  expect(JSON.parse(stdout)).toMatchObject({
    options: { id: 34, config: 'some.txt', dir: './dir', names: ['tom', 'john'] },
    args: { arg0: 'val0', arg1: 'val1', arg2: 'val2', arrArg: ['arrVal0', 'arrVal1', 'arrVal2'] },
  });
  expect(await call('example -b a b')).toMatchObject({ code: 1, stderr: 'error: An error has occurred\n' });
  expect((await call('example -h')).stdout).toMatch(
    /--dir <DIRECTORY> +the DIRECTORY option.*cliapp example --id 12 -c val ag0 ag1\n {2}cliapp example --names tom/s,
  );
});

test('options from a class, and an argument from a rule', async () => {
  const verbLevel = (text) => ['quiet', 'error', 'warn'].indexOf(text);
  class UserOptions {
    @flag('name=int0;shorts=i;required=true;desc=int option message') int = 0;
    @flag('name=bol;shorts=b;desc=bool option message') bol = false;
    @flag('name=str1;shorts=o,h;required=true;desc=str1 message') str1 = '';
    @flag('name=str2;required=true;desc=str2 message') str2 = 'xyz';
    @flag({ type: verbLevel, short: 'V' }) verb0 = 0;
    @flag({ type: verbLevel }) verb1 = 2;
  }
  const target = defineCommand({
    name: 'test',
    options: optionsOf(UserOptions),
    args: { arg2: 'by rule;required;23' },
    run: dump,
  });
  expect(JSON.parse((await call('-i 1 -bh a --str2 b -V error', target)).stdout)).toMatchObject({
    options: { int: 1, bol: true, str1: 'a', str2: 'b', verb0: 1, verb1: 2 },
    args: { arg2: '23' },
  });
});

test("genac prints the script for the user's shell", async () => {
  expect((await call('genac')).stdout).toMatch(/^#compdef cliapp\n/);
  expect((await call('genac -h')).stdout).toContain('--output <file>');
});

test.for([bar, txt, loadBar, counter, roundTrip, dynamicText])('progress: %o', (kind) => {
  const { io, written } = fakePipes();
  const progress = kind(110, { io });
  progress.start();
  for (let step = 0; step < 110; step++) progress.advance();
  progress.finish();
  expect(written.stderr).toContain('110');
});

test('interaction', async () => {
  const { io } = fakePipes({ stdin: 'inhere\nsecret\nyes\n2\n1,3\n' });
  const cities = ['chengdu', 'beijing', 'shanghai'];
  expect(await readLine('Your name?', { io })).toBe('inhere');
  expect(await password('Your password?', { io })).toBe('secret');
  expect((await confirm('Ensure continue', { io })) && emoji(':smile: Confirmed')).toBe('😄 Confirmed');
  expect(await select('Your city name?', cities, { io })).toBe('beijing');
  expect(await multiSelect('Your city name?', cities, { io })).toEqual(['chengdu', 'shanghai']);
});

test('colour', () => {
  const { io, written } = fakePipes();
  const { color, themes, println } = createColor({ io, level: 1 });
  color.cyan.println('simple');
  color.white.bgBlack.println('custom');
  color.cyan.bold.println('custom');
  themes.info.tips('tips');
  themes.warn.prompt('prompt');
  themes.error.println('error');
  println('<suc>he</><comment>llo</>, <cyan>wel</><red>come</>');
  println('<fg=yellow;bg=black;op=underscore;>hello</>');
  const lines = written.stdout.trimEnd().split('\n');
  expect(lines[0]).toBe('\x1b[36msimple\x1b[39m');
  expect(lines.every((line) => line.startsWith('\x1b['))).toBe(true);
  expect(lines.map(strip)).toEqual([
    'simple',
    'custom',
    'custom',
    'INFO: tips',
    'WARN: prompt',
    'error',
    'hello, welcome',
    'hello',
  ]);
});
