import { PassThrough, Readable, Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { fakePipes } from '@org/testing';
import { describe, expect, test } from 'vitest';
import { bar, track } from './index.js';

function setUp(more) {
  const { io, written } = fakePipes();
  const options = { io, format: '{@spinner} {@current}/{@max}', ...more };
  return { options, lastLine: () => written.stderr.split('\n').at(-2) };
}

function* failing() {
  yield 'ab';
  throw new Error('broken');
}

const asAsync = async function* (items) {
  yield* items;
};

test.each([
  [[1, 2, 3], 3],
  [new Map([[1, 2]]), 1],
  ['a😀', 2],
  [[], 0],
])('track finds the size of %j, and stays synchronous', (items, size) => {
  const { options, lastLine } = setUp();
  expect([...track(items, options)]).toEqual([...items]);
  expect(lastLine()).toBe(`✔ ${size}/${size}`);
});

describe.each([
  ['sync', (items) => items],
  ['async', asAsync],
])('track of %s items', (_, as) => {
  test('shows how many there really were', async () => {
    const { options, lastLine } = setUp({ total: 5 });
    const seen = [];
    for await (const item of track(as([1, 2]), options)) seen.push(item);
    expect([seen, lastLine()]).toEqual([[1, 2], '✔ 2/5']);
  });

  test('stops, and closes the source, when the loop leaves early', async () => {
    const { options, lastLine } = setUp();
    const source = (function* () {
      yield* [1, 2, 3];
    })();
    for await (const item of track(as(source), options)) if (item === 2) break;
    expect([lastLine(), source.next().done]).toEqual(['■ 1/?', true]);
  });

  test('fails with its source', async () => {
    const { options, lastLine } = setUp();
    await expect(Readable.from(track(as(failing()), options)).toArray()).rejects.toThrow('broken');
    expect(lastLine()).toBe('✖ 1/?');
  });
});

test('track refuses what is not iterable', () => {
  expect(() => track(5)).toThrow('takes an iterable');
});

describe('through', () => {
  test('passes every byte on, and counts bytes rather than characters', async () => {
    const { options, lastLine } = setUp({ unit: 'bytes' });
    const chunks = Array(100).fill('é'.repeat(1024));
    const passed = await pipeline(chunks, bar(204_800, options).through(), (stream) => stream.toArray());
    expect(Buffer.concat(passed).toString()).toBe(chunks.join(''));
    expect(lastLine()).toBe('✔ 200.0 KiB/200.0 KiB');
  });

  test('fails with the source or the sink', async () => {
    const { options, lastLine } = setUp();
    await expect(pipeline(failing(), bar(9, options).through(), new PassThrough())).rejects.toThrow('broken');
    expect(lastLine()).toBe('✖ 2/9');
    const source = new PassThrough();
    source.write('abc');
    const sink = new Writable({ write: (_chunk, _encoding, done) => done(new Error('full')) });
    await expect(pipeline(source, bar(9, options).through(), sink)).rejects.toThrow('full');
    expect(lastLine()).toBe('✖ 3/9');
  });

  test('stops when it is destroyed', () => {
    const { options, lastLine } = setUp();
    bar(9, options).through().destroy();
    expect(lastLine()).toBe('■ 0/9');
  });
});
