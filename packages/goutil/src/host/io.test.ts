import { expect, test } from 'vitest';
import { isInteractive, resolveIo } from '../internal-terminal.js';

const terminal = { isTTY: true };

test('what is not given comes from the process', () => {
  const given = { stdin: {}, stdout: {}, stderr: {}, env: {} };
  for (const part of Object.keys(given)) {
    expect(resolveIo()[part]).toBe(process[part]);
    expect(resolveIo(resolveIo(given))[part]).toBe(given[part]);
  }
});

test('a host without a process has no streams and an empty environment', () => {
  const real = globalThis.process;
  let seen: unknown;
  try {
    globalThis.process = undefined;
    const io = resolveIo();
    seen = [io.stdin, io.stdout, io.stderr, io.env, isInteractive(io)];
  } finally {
    globalThis.process = real;
  }
  expect(seen).toEqual([undefined, undefined, undefined, {}, false]);
});

test.each([
  [{ stdin: terminal, stderr: terminal }, true],
  [{ stdin: terminal, stderr: {} }, false],
  [{ stdin: {}, stderr: terminal }, false],
  [{ stdin: {}, stderr: {}, interactive: true }, true],
  [{ stdin: terminal, stderr: terminal, interactive: false }, false],
])('%j is interactive: %s', (given, interactive) => expect(isInteractive(resolveIo(given))).toBe(interactive));

test('a copy made by spreading keeps the streams', () => {
  const stdout = {};
  expect({ ...resolveIo({ stdout }) }.stdout).toBe(stdout);
});
