import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { Writable } from 'node:stream';
import { openNode } from '@org/testing';
import { afterEach, expect, test, vi } from 'vitest';
import { createColor } from '../index.js';

const stream = (isTTY) => ({ isTTY, write() {} });
const onPlatform = (platform) => vi.stubGlobal('process', Object.create(process, { platform: { value: platform } }));
const moduleArgs = (source) => ['--input-type=module', '--eval', source];

afterEach(() => {
  vi.unstubAllGlobals();
  vi.restoreAllMocks();
});

test.each([
  [{ FORCE_COLOR: '0', COLORTERM: 'truecolor' }, true, 0],
  [{ FORCE_COLOR: 'false' }, true, 0],
  [{ FORCE_COLOR: '1', NO_COLOR: '1' }, false, 1],
  [{ FORCE_COLOR: 'true' }, false, 1],
  [{ FORCE_COLOR: '2', TERM: 'dumb' }, false, 2],
  [{ FORCE_COLOR: '9' }, false, 3],
  [{ FORCE_COLOR: '' }, false, 0],
  [{ NO_COLOR: '1', COLORTERM: 'truecolor' }, true, 0],
  [{ NO_COLOR: '' }, true, 1],
  [{ COLORTERM: 'truecolor' }, false, 0],
  [{ TERM: 'dumb', COLORTERM: 'truecolor' }, true, 0],
  [{ COLORTERM: '24bit' }, true, 3],
  [{ TERM: 'xterm-direct' }, true, 3],
  [{ WT_SESSION: 'x' }, true, 3],
  [{ TERM: 'tmux-256color' }, true, 2],
  [{ TERM: 'xterm' }, true, 1],
])('%j with isTTY %s is level %i', (env, isTTY, level) => {
  onPlatform('linux');
  expect(createColor({ io: { env, stdout: stream(isTTY) } }).level).toBe(level);
});

test('a Windows console shows RGB', () => {
  onPlatform('win32');
  expect(createColor({ io: { env: {}, stdout: stream(true) } }).level).toBe(3);
});

test('each stream has its own level, io.colorLevel beats the environment, and level beats both', () => {
  const io = { env: { COLORTERM: 'truecolor' }, stdout: stream(false), stderr: stream(true) };
  expect([createColor({ io }).level, createColor({ io, stream: 'stderr' }).level]).toEqual([0, 3]);
  const off = { env: { FORCE_COLOR: '3' }, colorLevel: 0 };
  expect([createColor({ io: off }).level, createColor({ io: off, level: 2 }).level]).toEqual([0, 2]);
});

test('without a process there is no colour, and printing goes to the console', () => {
  const log = vi.spyOn(console, 'log').mockImplementation(() => {});
  vi.stubGlobal('process', undefined);
  createColor().themes.info.tips('x', [1]);
  vi.unstubAllGlobals();
  expect(log).toHaveBeenCalledWith('INFO: x 1');
});

test('a real terminal gets colour', async () => {
  const pty = openNode(`import { themes } from '@org/color'; themes.info.println('hi');`);
  await pty.exit();
  expect(pty.output).toContain('\x1b[32mhi\x1b[39m');
});

test('importing looks at no stream and loads no width tables', () => {
  const refuse = `export const resolve = (name, context, next) => { if (name.includes('width')) throw name; return next(name); }`;
  const source = `process.getBuiltinModule('module').register(${JSON.stringify(`data:text/javascript,${refuse}`)});
    let looks = 0;
    for (const name of ['stdout', 'stderr']) Object.defineProperty(process, name, { get: () => void looks++ });
    await import('@org/color');
    process.exitCode = 40 + looks;`;
  expect(spawnSync(process.execPath, moduleArgs(source)).status).toBe(40);
});

test('a closed pipe is no error', async () => {
  const source = `import { color } from '@org/color'; for (let i = 0; i < 1e5; i++) color.red.println('line', i);`;
  const child = spawn(process.execPath, moduleArgs(source));
  child.stdout.once('data', () => child.stdout.destroy());
  const stderr = child.stderr.toArray();
  const [code] = await once(child, 'close');
  expect([code, String(await stderr)]).toEqual([0, '']);
});

test('other write errors are not hidden', async () => {
  const listenersAfter = async (code) => {
    const stdout = new Writable({ write: (_chunk, _encoding, done) => done(Object.assign(new Error(code), { code })) });
    const listeners = new Promise((resolve) => {
      stdout.emit = () => resolve(stdout.listenerCount('error'));
    });
    createColor({ io: { stdout } }).println('x');
    return listeners;
  };
  expect([await listenersAfter('EPIPE'), await listenersAfter('ENOSPC')]).toEqual([1, 0]);
});
