import { fakeTerminal } from '@org/testing';
import { afterEach, expect, test, vi } from 'vitest';
import { canRedraw, LiveRegion, supportsUnicode, terminalSize } from '../internal.js';

function setUp(options) {
  const screen = fakeTerminal(options);
  screen.io.stderr.write('above\n');
  const lines = async () => {
    await screen.settled();
    return screen.lines();
  };
  return { screen, lines, region: new LiveRegion(screen.io.stderr, screen.io.env) };
}

afterEach(() => vi.unstubAllGlobals());

test('draws, redraws and erases', async () => {
  const { screen, region, lines } = setUp();
  region.draw(['one', 'two', 'three']);
  region.draw(['1']);
  expect(await lines()).toEqual(['above', '1']);
  expect(screen.cursor).toEqual({ row: 2, column: 0 });
  region.erase('kept\n');
  region.draw(['2']);
  expect(await lines()).toEqual(['above', 'kept', '2']);
  region.erase();
  region.erase();
  expect(await lines()).toEqual(['above', 'kept']);
});

test('writes nothing if nothing changed', () => {
  const { screen, region } = setUp();
  region.draw(['a']);
  const { output } = screen;
  region.draw(['a']);
  expect(screen.output).toBe(output);
});

test.each([
  ['C.UTF-8', 'abcdefghi…'],
  ['C', 'abcdefg...'],
])('with LANG=%s no line takes a second row', async (LANG, cut) => {
  const { region, lines } = setUp({ columns: 10, env: { LANG } });
  for (const last of ['x', 'y']) region.draw(['abcdefghijk', '你好世界你', 'a\nb', last]);
  expect(await lines()).toEqual(['above', cut, '你好世界你', 'a\\nb', 'y']);
});

test('lines beyond the height are cut, but not the one with the cursor', async () => {
  const { screen, region, lines } = setUp({ rows: 4 });
  const many = [...'abcdefgh'];
  region.draw(many);
  expect(await lines()).toEqual(['above', 'a', 'b', 'c']);
  region.draw(many, { line: 5, column: 1 });
  expect(await lines()).toEqual(['above', 'c', 'd', 'e', 'f']);
  region.draw(many, { line: 1, column: 1 });
  expect(await lines()).toEqual(['above', 'a', 'b', 'c', 'd']);
  expect(screen.cursor).toEqual({ row: 2, column: 1 });
});

test('a terminal of one row is redrawn in place', async () => {
  const { region, lines } = setUp({ rows: 1 });
  for (const text of ['a', 'b']) region.draw([text, 'more']);
  expect(await lines()).toEqual(['above', 'b']);
});

test.each([7, 10, 13, 29, 60])('a resize from 30 to %i columns leaves no stale row and eats none', async (columns) => {
  const { screen, region, lines } = setUp({ columns: 30 });
  region.draw(['x'.repeat(30), '你'.repeat(14), '', 'y'.repeat(20)]);
  await screen.resize(columns);
  region.draw(['new']);
  expect(await lines()).toEqual(['above', 'new']);
});

test.each([false, true])("the cursor's line on a resize, in a terminal that rewraps it: %s", async (rewraps) => {
  const { screen, region, lines } = setUp({ columns: 30, env: rewraps ? { TERM: 'tmux-256color' } : {} });
  region.draw(['x'.repeat(25), 'y'.repeat(25)], { line: 1, column: 22 });
  await screen.resize(10);
  // The emulator cuts that line, so the two rows that tmux would add are added here.
  if (rewraps) screen.io.stderr.write('\ny\ny');
  region.draw(['new']);
  expect(await lines()).toEqual(['above', 'new']);
});

test('what a terminal can do', () => {
  expect([{}, { TERM: 'dumb' }].map((env) => canRedraw({ isTTY: true }, env))).toEqual([true, false]);
  expect(canRedraw({}, {})).toBe(false);
  const hungUp = () => {
    throw new Error('EIO');
  };
  expect(terminalSize({ columns: 0, _refreshSize: hungUp })).toEqual({ columns: 80, rows: 24 });
});

test.each([
  ['linux', {}, true],
  ['linux', { LANG: 'de_DE.utf8' }, true],
  ['linux', { LANG: 'C.UTF-8', LC_ALL: 'C' }, false],
  ['linux', { TERM: 'linux' }, false],
  ['win32', {}, false],
  ['win32', { WT_SESSION: 'x' }, true],
])('Unicode on %s with %j: %s', (platform, env, expected) => {
  vi.stubGlobal('process', Object.create(process, { platform: { value: platform } }));
  expect(supportsUnicode(env)).toBe(expected);
});
