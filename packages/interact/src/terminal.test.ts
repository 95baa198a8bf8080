import { fakePipes, fakeTerminal, keys } from '@org/testing';
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { z } from 'zod';
import { ask, confirm, multiSelect, password, readFirst, readLine, select } from './index.js';

const { enter, up, down, left, backspace } = keys;
const LANGUAGES = ['JavaScript', { value: 'Cobol', disabled: true }, 'Java', { value: 'Céu', hint: 'rare' }, 'Go'];
const MANY = Array.from({ length: 10_000 }, (_, at) => `item ${at + 1}`);
const one = (message, options) => select(message, LANGUAGES, options);
const many = (message, options) => multiSelect(message, LANGUAGES, options);
const large = (message, options) => select(message, MANY, options);

function open(prompt, options = {}, size = {}) {
  const terminal = fakeTerminal(size);
  const stop = new AbortController();
  const result = prompt('Q?', { ...options, io: { ...terminal.io, signal: stop.signal } });
  const settled = result.catch(() => {});
  onTestFinished(() => {
    stop.abort();
    return settled;
  });
  return { terminal, result };
}

function listen(signal) {
  const listener = vi.fn();
  process.on(signal, listener);
  onTestFinished(() => process.off(signal, listener));
  return listener;
}

afterEach(() => vi.restoreAllMocks());

test.each([
  [readLine, ` ac${left}b${keys.end}d${backspace} ${enter}`, {}, ' abc '],
  [readLine, `ab${keys.home}${keys.ctrl('d')}${enter}`, {}, 'b'],
  [ask, enter, { default: '80', validate: z.coerce.number() }, 80],
  [ask, keys.ctrl('d'), { default: 'x' }, 'x'],
  [readFirst, '成x', {}, '成'],
  [readFirst, up, {}, 'up'],
  [readFirst, enter, {}, ''],
  [confirm, enter, {}, false],
  [confirm, enter, { default: true }, true],
  [confirm, `yes${enter}`, {}, true],
  [confirm, `yn${enter}`, { default: true }, false],
  [confirm, `${left}${enter}`, {}, true],
  [confirm, ` ${keys.home}${enter}`, {}, true],
  [confirm, `y${backspace}${enter}`, {}, false],
  [confirm, `maybe${enter}${left}${enter}`, {}, false],
  [one, `${down}${enter}`, {}, 'Java'],
  [one, `${up}${enter}`, {}, 'Go'],
  [one, `${down}${enter}`, { default: 'Go' }, 'JavaScript'],
  [one, `java${enter}`, {}, 'Java'],
  [one, `CEU${enter}`, {}, 'Céu'],
  [one, `cob${enter}${keys.ctrl('u')}${enter}`, {}, 'JavaScript'],
  [one, `go${backspace}${backspace}${enter}`, {}, 'Go'],
  [large, `${keys.pageDown.repeat(3)}${keys.pageUp}${enter}`, {}, 'item 21'],
  [large, `${keys.end}${keys.pageDown}${enter}`, {}, 'item 10000'],
  [large, `${down}${keys.home}${keys.pageUp}${enter}`, {}, 'item 1'],
  [large, `9876 it${enter}`, {}, 'item 9876'],
  [many, `${up} ${down} ${enter}`, {}, ['JavaScript', 'Go']],
  [many, ` ${enter}`, { default: ['JavaScript', 'Go'] }, ['Go']],
  [many, `go ${keys.ctrl('u')}zz ${keys.ctrl('u')}ceu ${enter}`, {}, ['Céu', 'Go']],
  [many, `jav${keys.ctrl('a')}${enter}`, {}, ['JavaScript', 'Java']],
  [many, `${enter} ${enter}`, { min: 1 }, ['JavaScript']],
])('case %#: %o reads the keys %j', async (prompt, typed, options, expected) => {
  const { terminal, result } = open(prompt, options);
  terminal.type(typed);
  expect(await result).toEqual(expected);
  expect(await terminal.waitFor('◇')).toMatch(/^◇ {2}Q\?.*$/);
  expect(terminal.modes).toEqual({ cursorVisible: true, lineWrap: true, bracketedPaste: false });
  expect(terminal.io.stdin.isRaw).toBe(false);
});

describe('frames', () => {
  test.each([
    [
      one,
      {},
      [
        '◆  Q?',
        '│  ● JavaScript',
        '│  ○ Cobol (disabled)',
        '│  ○ Java',
        '│  ○ Céu (rare)',
        '│  ○ Go',
        '└  ↑↓ move · enter choose · type to filter',
      ],
    ],
    [confirm, { LANG: 'C' }, ['?  Q?', '|  ( ) Yes / (*) No', '`  y/n choose - enter confirm']],
  ])('of %o with %j', async (prompt, env, expected) => {
    const { terminal } = open(prompt, {}, { env });
    await terminal.waitFor('Q?');
    expect(terminal.lines()).toEqual(expected);
  });

  test('Escape clears a filter that matches nothing', async () => {
    const { terminal } = open(many, { default: ['Go'] });
    terminal.type('zz');
    expect(await terminal.waitFor('No match')).toContain('Filter: zz');
    terminal.type(keys.escape);
    expect(await terminal.waitFor('◼ Go')).toContain('1 chosen');
  });

  test.each([2, 3, 5, 8])('a list keeps its cursor in view in %i rows', async (rows) => {
    const { terminal } = open(large, { default: 'item 5000' }, { rows });
    await terminal.waitFor('● item 5000');
    terminal.type(down);
    await terminal.waitFor('● item 5001');
    expect(terminal.lines().length).toBeLessThanOrEqual(rows);
  });

  test('a long message keeps its end while it asks, and is whole afterwards', async () => {
    const { terminal } = open((_, options) => confirm(`first\n${'line\n'.repeat(20)}Sure?`, options), {}, { rows: 9 });
    expect(await terminal.waitFor('Sure?')).not.toContain('first');
    terminal.type(enter);
    expect(await terminal.waitFor('Sure? · No')).toMatch(/^◇ {2}first\n( {3}line\n){20} {3}Sure/);
  });

  test('a long line scrolls, with the cursor on its character', async () => {
    const { terminal } = open(ask, {}, { columns: 20 });
    terminal.type(`${'成'.repeat(50)}xyz${left}`);
    await terminal.waitFor('xyz');
    expect(terminal.lines()).toEqual(['◆  Q?', '│  …成成成成成成xyz', '└']);
    expect(terminal.cursor).toEqual({ row: 1, column: 18 });
    terminal.type(keys.home);
    await terminal.waitFor('│  成成成成成成成…');
  });

  test('tags and escape codes in choices and input stay text', async () => {
    const { terminal } = open((message, options) => select(message, ['<red>a</>\x1b[2J\nb'], options));
    await terminal.waitFor('● <red>a</>\\x1b[2J\\nb');
    terminal.type(keys.paste('\x1b[31m'));
    await terminal.waitFor('Filter: \\x1b[31m');
  });

  test('other output lands whole above the prompt', async () => {
    const { terminal, result } = open(ask);
    const { write } = terminal.io.stdout;
    terminal.type('a');
    await terminal.waitFor('│  a');
    terminal.io.stdout.write('one\ntwo\n');
    terminal.io.stderr.write(Buffer.from('three'));
    terminal.type(`b${enter}`);
    await result;
    expect(await terminal.waitFor('◇')).toBe('one\ntwo\nthree\n◇  Q? · ab');
    expect(terminal.io.stdout.write).toBe(write);
  });
});

describe('validation', () => {
  test('shows the message, keeps the text, and gives up after maxTries', async () => {
    const { terminal, result } = open(ask, { validate: (text) => `No ${text}.`, maxTries: 2 });
    terminal.type(`a${enter}`);
    expect(await terminal.waitFor('No a.')).toBe('▲  Q?\n│  a\n└  No a.');
    terminal.type(`b${enter}`);
    await expect(result).rejects.toMatchObject({ code: 'invalid', message: 'Invalid answer to "Q?": No ab.' });
    expect(await terminal.waitFor('■')).toBe('■  Q? · invalid answer');
  });

  test('a refused password starts again from nothing', async () => {
    const { terminal, result } = open(password, { validate: (text) => text === 'right' });
    terminal.type(`wrong${enter}right${enter}`);
    expect(await result).toBe('right');
    expect(terminal.output).not.toMatch(/wrong|right/);
  });

  test('a validator that throws restores the terminal', async () => {
    const { terminal, result } = open(one, { validate: () => Promise.reject(new Error('boom')) });
    terminal.type(enter);
    await expect(result).rejects.toThrow('boom');
    expect(await terminal.waitFor('■')).toBe('■  Q? · failed');
    expect([terminal.cursorVisible, terminal.io.stdin.isRaw]).toEqual([true, false]);
  });

  test('Ctrl-C does not wait for a validator', async () => {
    const onInterrupt = listen('SIGINT');
    const { terminal, result } = open(ask, { validate: () => new Promise(() => {}) });
    terminal.type(`a${enter}`);
    await terminal.waitFor('checking…');
    terminal.type(keys.ctrl('c'));
    await expect(result).rejects.toMatchObject({ code: 'cancelled' });
    expect(onInterrupt).toHaveBeenCalledOnce();
  });

  test('an endless paste is refused', async () => {
    const { terminal, result } = open(ask);
    terminal.type(`\x1b[200~${'x'.repeat(2 ** 20)}`);
    await expect(result).rejects.toMatchObject({ code: 'invalid' });
  });
});

describe('the host', () => {
  test('keys typed ahead reach prompts that wait their turn, also after the input has ended', async () => {
    const { io } = fakeTerminal();
    io.stdin.end(`a${enter}成${enter}${down}${enter}`);
    const slowly = { io, validate: () => vi.waitUntil(() => io.stdin.readableEnded) };
    expect(await Promise.all([ask('1', slowly), ask('2', { io }), one('3', { io })])).toEqual(['a', '成', 'Java']);
    await expect(ask('4', { io })).rejects.toMatchObject({ code: 'eof' });
  });

  test('no listener stays, and a terminal that was raw stays raw', async () => {
    const { io } = fakeTerminal();
    const counts = () => [
      ...['exit', 'SIGINT', 'SIGTERM', 'SIGHUP'].map((name) => process.listenerCount(name)),
      ...['readable', 'error', 'end', 'close'].map((name) => io.stdin.listenerCount(name)),
      io.stderr.listenerCount('resize'),
    ];
    const before = counts();
    io.stdin.setRawMode(true);
    io.stdin.write(`${keys.ctrl('z')}a${enter}`);
    await ask('?', { io });
    expect([counts(), io.stdin.isRaw]).toEqual([before, true]);
  });

  test('a signal that the app handles cancels the prompt', async () => {
    const onHangUp = listen('SIGHUP');
    const { terminal, result } = open(one);
    await terminal.waitFor('Q?');
    process.emit('SIGHUP', 'SIGHUP');
    await expect(result).rejects.toMatchObject({ code: 'cancelled', message: 'The prompt was cancelled by SIGHUP.' });
    expect(onHangUp).toHaveBeenCalledOnce();
  });

  test('with stderr redirected, a person is asked again, and a password is still read unseen', async () => {
    const { stdin } = fakeTerminal().io;
    const { io, written } = fakePipes();
    stdin.write('what\ny\n');
    expect(await confirm('Sure?', { io: { ...io, stdin } })).toBe(true);
    const secret = password('Key?', { io: { ...io, stdin } });
    await vi.waitUntil(() => stdin.isRaw);
    stdin.write(`abx${backspace}${enter}`);
    expect(await secret).toBe('ab');
    expect(written.stderr).toBe('Sure? [y/n] \nAnswer yes or no.\nSure? [y/n] Yes\nKey? ••••••••\n');
  });
});
