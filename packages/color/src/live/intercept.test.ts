import { PassThrough } from 'node:stream';
import { expect, test } from 'vitest';
import { endsMidLine, interceptWrites } from './intercept.js';

const terminal = () => Object.assign(new PassThrough(), { isTTY: true });

function record(io, seen) {
  return interceptWrites(io, (chunk, write) => {
    seen.push(chunk);
    return write();
  });
}

test('each write to a terminal is seen once, and a pipe is left alone', () => {
  const [shared, pipe, seen] = [terminal(), new PassThrough(), []];
  const stops = [record({ stdout: shared, stderr: shared }, seen), record({ stdout: pipe, stderr: terminal() }, seen)];
  shared.write('6869', 'hex');
  pipe.write('piped');
  for (const stop of stops) stop();
  expect(seen).toEqual(['6869']);
  expect(String(shared.read())).toBe('hi');
  expect(Object.hasOwn(shared, 'write')).toBe(false);
});

test("somebody else's wrapper survives, whether it came before or after", () => {
  const [stdout, stderr, seen] = [terminal(), terminal(), []];
  const before = () => true;
  stdout.write = before;
  const stop = record({ stdout, stderr }, seen);
  const after = stderr.write.bind(stderr);
  stderr.write = after;
  stop();
  stderr.write('late');
  expect([stdout.write, stderr.write, seen, String(stderr.read())]).toEqual([before, after, [], 'late']);
});

test.for([
  ['a', true],
  ['a\n', false],
  ['a\n\r', false],
  [Buffer.from('a\n\x1b[0m'), false],
  ['\x1b[0m', undefined],
])('%j ends mid-line: %s', ([chunk, expected]) => expect(endsMidLine(chunk)).toBe(expected));
