import { afterEach, expect, test, vi } from 'vitest';
import { fakePipes, fakeTerminal, keys, needProgram, openNode, openPty } from './index.js';

afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

test('a pty carries keys, a resize and the exit code', async () => {
  const pty = openNode(`
    process.stdout.on('resize', () => console.log('now', process.stdout.columns));
    process.stdin.on('data', (line) => { console.log('got', String(line).trim()); process.exit(3); });
    console.log('ready\\x1b[?25l');`);
  await pty.waitFor('ready');
  await pty.resize(30);
  await pty.waitFor('now 30');
  pty.type(`hi${keys.enter}`);
  expect(await pty.exit()).toEqual({ code: 3, signal: null, raw: false });
  expect(pty.lines()).toEqual(['ready', 'now 30', 'hi', 'got hi']);
  expect(pty.cursorVisible).toBe(false);
  expect(pty.output).not.toContain('7777');
});

test('Ctrl-C shows as a signal', async () => {
  const pty = openNode(`console.log('ready'); for (;;);`);
  await pty.waitFor('ready');
  pty.type(keys.ctrl('c'));
  expect(await pty.exit()).toMatchObject({ code: null, signal: 'SIGINT' });
});

test('a terminal that was left raw is reported', async () => {
  const pty = openNode(`process.stdin.setRawMode(true).resume(); console.log('ready');`);
  await pty.waitFor('ready');
  await pty.kill('SIGKILL');
  expect(await pty.exit()).toEqual({ code: null, signal: 'SIGKILL', raw: true });
});

test('a program that cannot start is an error', async () => {
  await expect(openPty('no-such-program').exit()).rejects.toThrow('ENOENT');
});

test('fake streams record what is written', async () => {
  const terminal = fakeTerminal({ columns: 4 });
  terminal.io.stderr.write('abcdef\ng');
  expect(await terminal.waitFor('g')).toBe('abcd\nef\ng');
  expect(terminal.cursor).toEqual({ row: 2, column: 1 });
  const { io, written } = fakePipes();
  io.stdout.write('x');
  expect(written).toEqual({ stdout: 'x', stderr: '' });
});

test('a missing program skips a test aloud, and fails it in CI', ({ task }) => {
  const context = { task, skip: vi.fn() };
  const write = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
  vi.stubEnv('CI', '');
  expect(needProgram(context, 'no-such-program', 'node')).toMatch(/node(\.exe)?$/);
  needProgram(context, 'no-such-program');
  expect(context.skip).toHaveBeenCalledExactlyOnceWith('no-such-program is not on PATH');
  expect(write).toHaveBeenCalledWith(expect.stringContaining('Skipped'));
  vi.stubEnv('CI', '1');
  expect(() => needProgram(context, 'no-such-program')).toThrow('not on PATH');
});
