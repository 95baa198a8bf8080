import { expect, test, vi } from 'vitest';
import { shareTerminal, withTerminal } from '../internal.js';

function setUp() {
  const events = [];
  return {
    events,
    stream: {},
    display: { suspend: () => events.push('suspend'), resume: () => events.push('resume') },
  };
}

test('tasks take turns, also after a failure, and displays stay suspended throughout', async () => {
  const { events, stream, display } = setUp();
  shareTerminal(stream, display);
  const first = withTerminal(stream, async () => {
    await new Promise(setImmediate);
    events.push('first');
    throw new Error('no');
  });
  const second = withTerminal(stream, () => events.push('second') && 'answer');
  await expect(first).rejects.toThrow('no');
  expect(await second).toBe('answer');
  expect(events).toEqual(['suspend', 'first', 'second', 'resume']);
});

test('a display that comes during a task starts suspended, and one that has left hears nothing', async () => {
  const { events, stream, display } = setUp();
  const leave = await withTerminal(stream, () => shareTerminal(stream, display));
  leave();
  await withTerminal(stream, () => {});
  expect(events).toEqual(['suspend', 'resume']);
});

test('two copies of the package share an owner, and two streams do not', async () => {
  const { events, stream, display } = setUp();
  shareTerminal(stream, display);
  vi.resetModules();
  const copy = await import('../internal.js');
  expect(copy.withTerminal).not.toBe(withTerminal);
  await copy.withTerminal({}, () => {});
  await copy.withTerminal(stream, () => {});
  expect(events).toEqual(['suspend', 'resume']);
});
