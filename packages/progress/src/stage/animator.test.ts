import { closeSync, mkdtempSync, openSync, readFileSync, rmSync, writeSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Writable } from 'node:stream';
import { fakeTerminal } from '@org/testing';
import { expect, onTestFinished, test, vi } from 'vitest';
import { spinner } from '../index.js';

/** A terminal whose descriptor is a file, so that a blocked test can still read what the worker wrote. */
function terminalOnFile() {
  const folder = mkdtempSync(join(tmpdir(), 'progress-'));
  const fd = openSync(join(folder, 'screen'), 'a');
  onTestFinished(() => {
    closeSync(fd);
    rmSync(folder, { recursive: true });
  });
  const write = (chunk, _encoding, done) => done(void writeSync(fd, chunk));
  const stderr = Object.assign(new Writable({ write }), { isTTY: true, fd });
  return { io: { stderr, env: { TERM: 'xterm' } }, read: () => readFileSync(join(folder, 'screen'), 'utf8') };
}

function blockUntil(condition) {
  const deadline = Date.now() + 60_000;
  while (!condition() && Date.now() < deadline) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20);
}

test('the worker moves the spinner while the main thread is blocked, and never writes into other output', async () => {
  const { io, read } = terminalOnFile();
  const progress = spinner('busy', { thread: true, io }).start();
  blockUntil(() => read().includes('⠸'));
  expect(read()).toContain('⠸');
  progress.log('note');
  progress.setMessage('later');
  blockUntil(() => read().split('later').length > 3);
  progress.finish('done');
  const screen = fakeTerminal();
  screen.io.stderr.write(read());
  await screen.settled();
  expect(screen.lines()).toEqual(['note', '✔ done']);
});

test('without a descriptor, or beside another bar, no worker is started', () => {
  const builtins = vi.spyOn(process, 'getBuiltinModule');
  const { io } = terminalOnFile();
  const other = spinner('other', { io }).start();
  for (const host of [fakeTerminal().io, io]) spinner('x', { thread: true, io: host }).start().finish();
  other.finish();
  expect(builtins).not.toHaveBeenCalledWith('node:worker_threads');
  spinner('x', { thread: true, io }).start().finish();
  expect(builtins).toHaveBeenCalledWith('node:worker_threads');
});
