import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fakePipes } from '@org/testing';
import { onTestFinished, vi } from 'vitest';
import { app } from '../src/app.js';

const URL_IN_TEXT = /http:\/\/[\d.:]+\//;

/** Runs `serve` in this process until the test ends, and gives its URL. */
export async function serve(...words) {
  const { io, written } = fakePipes();
  const stop = new AbortController();
  const running = app.run(['serve', '--port', '0', ...words], { ...io, signal: stop.signal });
  onTestFinished(async () => {
    stop.abort();
    await running;
  });
  await vi.waitUntil(() => written.stdout || written.stderr, { timeout: 60_000 });
  return URL_IN_TEXT.exec(written.stdout)?.[0] ?? Promise.reject(new Error(written.stderr));
}

/** The same for a built command. */
export async function serveBuilt(bin) {
  const child = spawn(process.execPath, [bin, 'serve', '--port', '0'], { stdio: ['ignore', 'pipe', 'inherit'] });
  onTestFinished(() => child.kill());
  return URL_IN_TEXT.exec(String(await once(child.stdout, 'data')))[0];
}
