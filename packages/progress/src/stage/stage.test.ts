import { Console } from 'node:console';
import { withTerminal } from '@org/color/internal';
import { fakePipes, fakeTerminal } from '@org/testing';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { bar, counter, multi, spinner } from '../index.js';

beforeEach(() => vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval', 'performance'] }));
afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

function setUp(options) {
  const screen = fakeTerminal(options);
  const lines = async () => {
    await screen.settled();
    return screen.lines().map((line) => line.replace(/^[⠀-⣿]/, '*'));
  };
  return { screen, io: screen.io, lines };
}

/** A clock that moves while no timer fires, as in a synchronous loop. */
function blockedClock() {
  const clock = { now: performance.now() };
  vi.spyOn(performance, 'now').mockImplementation(() => clock.now);
  return clock;
}

describe('drawing', () => {
  test('is limited by time, and keeps up when a fast synchronous loop turns slow', async () => {
    const { screen, io, lines } = setUp();
    const clock = blockedClock();
    const progress = counter(undefined, { io }).start();
    const { output } = screen;
    for (let step = 0; step < 10_000; step++) progress.advance();
    expect(screen.output).toBe(output);
    for (let step = 1; step <= 10; step++) {
      clock.now += 100;
      progress.advance();
      if (step >= 4) expect(await lines()).toEqual([`* ${10_000 + step}`]);
    }
    progress.finish();
  });

  test('shows a new message or total at once, but not thousands of them', async () => {
    const { screen, io, lines } = setUp();
    const progress = bar(1, { io, format: '{@message} {@max}' }).start();
    progress.setMessage('next');
    progress.setTotal(2);
    progress.setTotal(2);
    expect(await lines()).toEqual(['next 2']);
    for (let step = 0; step < 5000; step++) progress.setMessage(`file ${step}`);
    expect(screen.output.split('file').length).toBeLessThan(10);
    vi.advanceTimersByTime(80);
    expect(await lines()).toEqual(['file 4999 2']);
    progress.finish();
  });

  test('follows a resize', async () => {
    const { screen, io, lines } = setUp();
    io.stdout.write('above\n');
    const progress = spinner('x'.repeat(70), { io }).start();
    await screen.resize(20);
    expect(await lines()).toEqual(['above', `* ${'x'.repeat(16)}…`]);
    progress.finish();
  });
});

describe('a task', () => {
  test('starts on its first step, ends once, and can start again', async () => {
    const { io, lines } = setUp();
    const progress = counter(5, { io });
    progress.advance(2);
    expect(await lines()).toEqual(['* 2']);
    progress.start().fail('broken');
    progress.advance();
    progress.finish('late');
    progress.start().advance();
    progress.fail('again');
    expect(await lines()).toEqual(['✖ broken 2', '✖ again 1']);
  });

  test('with clear leaves no line, unless it fails', async () => {
    const { io, lines } = setUp();
    spinner('a', { io, clear: true }).start().finish();
    spinner('b', { io, clear: true }).start().fail();
    expect(await lines()).toEqual(['✖ b']);
  });

  test('leaves no timer, listener or wrapper behind, and never listens for a signal', () => {
    const { io } = setUp();
    const count = (...names) => names.map((name) => process.listenerCount(name));
    const [signals, exits] = [count('SIGINT', 'SIGTERM'), count('exit')];
    const progress = bar(1, { io }).start();
    expect(count('SIGINT', 'SIGTERM')).toEqual(signals);
    progress.finish();
    expect([vi.getTimerCount(), io.stderr.listenerCount('resize'), count('exit')]).toEqual([0, 0, exits]);
    expect([io.stdout, io.stderr].map((stream) => Object.hasOwn(stream, 'write'))).toEqual([false, false]);
  });
});

describe('other output', () => {
  test('lands whole above the bars', async () => {
    const { io, lines } = setUp();
    const progress = spinner('work', { io }).start();
    new Console(io.stdout).log('one\ntwo');
    io.stderr.write(Buffer.from('three '));
    vi.advanceTimersByTime(200);
    io.stdout.write('and four\n\x1b[0m');
    io.stdout.write('\x1b[0m');
    progress.log('<b>five\x1b[2J');
    expect(await lines()).toEqual(['one', 'two', 'three and four', '<b>five\\x1b[2J', '* work']);
    io.stdout.write('unfinished');
    progress.finish();
    progress.log('after');
    expect((await lines()).slice(4)).toEqual(['unfinished', '✔ work', 'after']);
  });

  test("keeps its callback, and somebody else's wrapper survives", async () => {
    const { io, lines } = setUp();
    const own = vi.spyOn(io.stderr, 'write');
    const progress = spinner('work', { io }).start();
    const inner = io.stdout.write;
    io.stdout.write = (text, done) => inner(text.toUpperCase(), done);
    await new Promise((resolve) => io.stdout.write('a\n', resolve));
    progress.finish();
    io.stdout.write('b\n');
    expect(await lines()).toEqual(['A', '✔ work', 'B']);
    expect(io.stderr.write).toBe(own);
  });

  test('of a prompt has the terminal to itself, and what happens meanwhile is shown afterwards', async () => {
    const { io, lines } = setUp();
    const [first, second] = ['a', 'b'].map((name) => spinner(name, { io }).start());
    const third = await withTerminal(io.stderr, async () => {
      first.log('held');
      first.finish();
      const late = spinner('c', { io }).start();
      vi.advanceTimersByTime(500);
      expect(await lines()).toEqual([]);
      return late;
    });
    expect(await lines()).toEqual(['held', '✔ a', '* b', '* c']);
    for (const progress of [second, third]) progress.finish();
  });
});

describe('multi', () => {
  test('keeps the order, and lends its io', async () => {
    const { io, lines } = setUp();
    const group = multi({ io });
    const [, second, third] = ['a', 'b', 'c'].map((name) => group.add(spinner(name)));
    group.add(spinner('d', { io }).start()).finish();
    third.fail();
    group.log('note');
    expect(await lines()).toEqual(['note', '* a', '* b', '✖ c', '✔ d']);
    second.finish('B');
    group.finish();
    group.add(spinner('e'));
    group.fail();
    expect(await lines()).toEqual(['note', '✔ a', '✔ B', '✖ c', '✔ d', '✖ e']);
  });

  test('with more bars than rows counts the rest, and each ends in exactly one line', async () => {
    const { io, lines } = setUp({ rows: 5 });
    const group = multi({ io });
    const all = Array.from({ length: 30 }, (_, index) => group.add(spinner(`${index}`)));
    all[1].finish();
    all[20].finish();
    vi.advanceTimersByTime(80);
    expect(await lines()).toEqual(['✔ 1', '✔ 20', '* 0', '* 2', '* 3', '… and 25 more']);
    group.finish();
    expect((await lines()).sort()).toEqual(all.map((_, index) => `✔ ${index}`).sort());
  });

  test('takes the bars of another copy of the package, and nothing else', async () => {
    const { io, lines } = setUp();
    vi.resetModules();
    const copy = await import('../index.js');
    const group = multi({ io });
    group.add(spinner('a'));
    group.add(copy.spinner('b'));
    expect(await lines()).toEqual(['* a', '* b']);
    expect(() => group.add(bar)).toThrow('takes a bar or a spinner');
    group.finish();
  });
});

describe('off a terminal', () => {
  test('there is a plain line every few seconds, and one at the end', () => {
    const { io, written } = fakePipes();
    const progress = bar(70, { io, message: 'copy' }).start();
    const waiting = spinner('wait', { io }).start();
    for (let step = 0; step < 65; step++) {
      progress.advance();
      progress.setMessage('copy');
      vi.advanceTimersByTime(100);
    }
    progress.log('note');
    progress.finish();
    waiting.fail('gave up');
    expect(written).toEqual({
      stdout: '',
      stderr:
        'copy 42% (30/70) eta 4s\nwait 3s\ncopy 85% (60/70) eta 1s\nwait 6s\nnote\n✔ copy 100% (70/70) in 6s\n✖ gave up\n',
    });
  });

  test('also in a synchronous loop', () => {
    const { io, written } = fakePipes();
    const clock = blockedClock();
    const progress = counter(undefined, { io }).start();
    for (let step = 0; step < 7; step++) {
      clock.now += 1000;
      progress.advance();
    }
    progress.finish();
    expect(written.stderr).toBe('3\n6\n✔ 7\n');
  });

  test.each([
    [{ env: { TERM: 'dumb' } }, '+ x\n'],
    [{ interactive: false, colorLevel: 0 }, '✔ x\n'],
  ])('as it is with %j', (given, expected) => {
    const { screen, io } = setUp();
    spinner('x', { io: { ...io, ...given } })
      .start()
      .finish();
    expect(screen.output).toBe(expected);
  });
});
