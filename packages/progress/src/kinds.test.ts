import { createColor } from '@org/color';
import { width } from '@org/color/text';
import { fakePipes, fakeTerminal } from '@org/testing';
import fc from 'fast-check';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import * as api from './index.js';

const { bar, dynamicText, spinner, DefinitionError } = api;
const { color } = createColor({ level: 1 });

// The emulator needs the real setTimeout.
beforeEach(() => vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval', 'performance'] }));
afterEach(() => vi.useRealTimers());

async function shown(screen) {
  await screen.settled();
  return screen.text();
}

/** The screen after 4 seconds, in which 50 steps were done at an even pace. */
async function halfway(make, options) {
  const screen = fakeTerminal(options);
  const progress = make(screen.io).start();
  for (let step = 0; step < 50; step++) {
    progress.advance();
    vi.advanceTimersByTime(80);
  }
  const running = await shown(screen);
  progress.finish();
  return [running, await shown(screen)];
}

function lastLine(total, options, act = () => {}) {
  const { io, written } = fakePipes();
  const progress = bar(total, { ...options, io }).start();
  act(progress);
  progress.fail();
  return written.stderr.split('\n').at(-2);
}

test('the public names', () => {
  expect(Object.keys(api).sort().join(' ')).toBe(
    'DefinitionError bar counter dynamicText full loadBar multi roundTrip spinner track txt',
  );
});

test.each([
  [
    'bar',
    100,
    '⠋ ━━━━━━━━━━━━────────────  50%  (50/100) copy eta 4s',
    '✔ ━━━━━━━━━━━━━━━━━━━━━━━━ 100% (100/100) copy in 4s',
  ],
  ['bar', undefined, '⠋ ──────────────━━━━━━──── 50 copy 4s', '✔ ━━━━━━━━━━━━━━━━━━━━━━━━ 50 copy in 4s'],
  [
    'roundTrip',
    100,
    '⠋ ──────────────━━━━━━────  50%  (50/100) copy eta 4s',
    '✔ ━━━━━━━━━━━━━━━━━━━━━━━━ 100% (100/100) copy in 4s',
  ],
  ['txt', 100, '⠋ copy 50% (50/100)', '✔ copy 100% (100/100)'],
  ['full', 100, '⠋ copy 50% (50/100) 4s/8s 12.5/s 64.0 MiB', '✔ copy 100% (100/100) 4s/4s 12.5/s 64.0 MiB'],
  ['counter', undefined, '⠋ copy 50', '✔ copy 50'],
  ['loadBar', 100, '⠋ copy (50/100)', '✔ copy (100/100)'],
  ['loadBar', undefined, '⠋ copy (50)', '✔ copy (50)'],
  ['dynamicText', 100, '⠋  50%  (50/100) copy', '✔ 100% (100/100) copy'],
])('%s(%s)', async (kind, total, ...expected) => {
  vi.spyOn(process.memoryUsage, 'rss').mockReturnValue(2 ** 26);
  expect(await halfway((io) => Reflect.get(api, kind)(total, { message: 'copy', io }))).toEqual(expected);
});

test('dynamicText shows the message of the last percentage reached', async () => {
  const messages = { 100: 'done', 10: 'preparing', 49.5: 'sending', 51: 'saving' };
  const make = (total) => (io) => dynamicText(total, { messages, io, format: '{@message}' });
  expect(await halfway(make(100))).toEqual(['sending', 'done']);
  expect(await halfway(make(1000))).toEqual(['preparing', 'done']);
  expect(await halfway(make())).toEqual(['preparing', 'preparing']);
});

describe('styles', () => {
  test.each([
    ['line', '━━━━╸─────', '[===>    ]'],
    ['block', '████░░░░░░', '[===>    ]'],
    ['square', '■■■■□□□□□□', '[===>    ]'],
    ['dots', '⣿⣿⣿⣿⣇⣀⣀⣀⣀⣀', '[===>    ]'],
    ['hash', '[###-----]', '[###-----]'],
    [{ filled: '*', head: 'o', empty: '.' }, '****o.....', '****o.....'],
  ])('the bar %j, and in a plain terminal', async (barStyle, unicode, ascii) => {
    const make = (io) => bar(110, { barStyle, width: 10, format: '{@bar}', io });
    expect((await halfway(make))[0]).toBe(unicode);
    expect((await halfway(make, { env: { LANG: 'C' } }))[0]).toBe(ascii);
  });

  test.each([
    [undefined, 'C.UTF-8', ['⠋ wait', '✔ wait']],
    ['circle', 'C.UTF-8', ['◑ wait', '✔ wait']],
    ['circle', 'C', ['| wait', '+ wait']],
    [['.', '..', '...', ''], 'C', ['... wait', '+ wait']],
  ])('the spinner %j with LANG=%s', async (spinnerStyle, LANG, expected) => {
    expect(await halfway((io) => spinner('wait', { spinnerStyle, io }), { env: { LANG } })).toEqual(expected);
  });

  test.each([
    [undefined, true],
    [0, false],
  ])('with colorLevel %s there is colour: %s', (colorLevel, expected) => {
    const screen = fakeTerminal();
    bar(1, { message: color.red('x'), io: { ...screen.io, colorLevel } }).finish();
    expect([screen.output.includes('\x1b[32m'), screen.output.includes('\x1b[31m')]).toEqual([expected, expected]);
  });
});

describe('format', () => {
  test('widths, tags and custom widgets', () => {
    const widgets = { left: ({ total, current }) => total - current, odd: () => '<b>\x1b[2J{@max}' };
    const format = '<info>[{@percent:4s}]</> [{@current:-4s}] [{@message:4}] {@left} {@odd}';
    expect(lastLine(100, { format, widgets, message: '你' }, (p) => p.advance(29))).toBe(
      '[  29] [29  ] [  你] 71 <b>\\x1b[2J{@max}',
    );
  });

  test('a widget that throws shows its error, and the work goes on', () => {
    expect(lastLine(1, { format: '{@bad}', widgets: { bad: () => JSON.parse('') } })).toMatch(/^\[bad: SyntaxError/);
  });

  test('a message stays text on one line', () => {
    expect(lastLine(1, { format: '{@message}', message: `<b>{@max}\n\x1b[A${color.red('x')}` })).toBe(
      '<b>{@max}\\n\\x1b[Ax',
    );
  });

  test.each([
    [0, 0, '100 0/0'],
    [0, 5, '100 5/0'],
    [10, 15, '100 15/10'],
    [10, -3, '0 0/10'],
    [1e9, 1e9 - 1, '99 999999999/1000000000'],
    [1, 0.1 + 0.2, '30 0.3/1'],
    ...[undefined, null, Number.NaN, Number.POSITIVE_INFINITY, -1].map((total) => [total, 5, '? 5/?']),
  ])('a total of %s at %s', (total, current, expected) => {
    expect(lastLine(total, { format: '{@percent} {@current}/{@max}' }, (p) => p.advanceTo(current))).toBe(expected);
  });

  test('no sequence of changes shows NaN or Infinity, or a line too wide', () => {
    const format = '{@bar} {@percent} {@current} {@max} {@elapsed} {@remaining} {@estimated} {@speed}';
    const count = fc.oneof(fc.integer({ min: -5, max: 200 }), fc.double({ noNaN: true, noDefaultInfinity: true }));
    const change = fc.oneof(
      fc.tuple(fc.constantFrom('advance', 'advanceTo'), count),
      fc.tuple(fc.constant('setTotal'), fc.oneof(count, fc.double(), fc.constant(undefined))),
      fc.tuple(fc.constant('wait'), fc.nat(200)),
    );
    const options = fc.record({ unit: fc.constantFrom('steps', 'bytes'), format: fc.constantFrom(format, undefined) });
    const property = fc.property(
      fc.array(change),
      options,
      fc.integer({ min: 2, max: 200 }),
      (changes, given, columns) => {
        const { io, written } = fakePipes();
        Object.assign(io.stderr, { isTTY: true, columns });
        const progress = bar(0, { ...given, io }).start();
        for (const [name, value] of changes) name === 'wait' ? vi.advanceTimersByTime(value) : progress[name](value);
        progress.finish();
        expect(written.stderr).not.toMatch(/NaN|Infinity|undefined/);
        expect(width(written.stderr)).toBeLessThan(columns);
      },
    );
    fc.assert(property, { seed: 1, numRuns: 400 });
  });
});

test.each([
  [{ message: '很长'.repeat(1e5) }, 50, '⠋ ━━━━────  50%  (50/100) 很长很长很长很… eta 4s'],
  [{ message: 'copy' }, 40, '⠋ ━━━━━─────  50%  (50/100) copy eta 4s'],
  [{ message: 'copy', unit: 'bytes' }, 40, '⠋ ━━━━━━╸──────  50% copy 13 B/s eta 4s'],
  [{ message: 'copy' }, 20, '⠋ ━━━━────  50%  (…'],
])('case %# of a narrow terminal', async (options, columns, expected) => {
  expect((await halfway((io) => bar(100, { ...options, io }), { columns }))[0]).toBe(expected);
});

test.each([
  ['10', {}, 'The total must be a number'],
  [{ message: 'x' }, {}, 'of type object'],
  [1, { format: '{@nope}' }, 'unknown widget {@nope}'],
  [1, { format: '{@toString}' }, 'unknown widget'],
  [1, { format: '{@percent:%d}' }, 'malformed widget {@percent:%d}'],
  [1, { format: 'a\nb' }, 'one line'],
  [1, { format: 5 }, 'must be a string'],
  [1, { widgets: { a: 'x' } }, '"a" must be a function'],
  [1, { unit: 'kb' }, 'not kb'],
  [1, { width: 0 }, 'from 1 to 1000'],
  [1, { barStyle: 'constructor' }, 'barStyle must be'],
  [1, { barStyle: { filled: '你', empty: ' ' } }, 'one column each'],
  [1, { spinnerStyle: [] }, 'spinnerStyle must be'],
  [1, { messages: { 101: 'x' } }, '"101" does not'],
])('a total of %j with %j is refused when it is built', (total, options, message) => {
  expect(() => dynamicText(total, options)).toThrow(message);
  expect(() => dynamicText(total, options)).toThrow(DefinitionError);
});

test('a count that is no finite number is refused, and changes nothing', () => {
  const progress = bar(5);
  expect(() => progress.advance(Number.NaN)).toThrow('advance() takes a finite number, not NaN');
  expect(() => progress.advanceTo('3')).toThrow('advanceTo() takes a finite number, not a value of type string');
  expect([progress.current, progress.total]).toEqual([0, 5]);
});
