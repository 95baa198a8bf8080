import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test, vi } from 'vitest';
import { withLock } from './lock.js';

const folder = mkdtempSync(join(tmpdir(), 'orgkit-lock-'));
const file = join(folder, 'lock');
afterAll(() => rmSync(folder, { recursive: true }));
test('waits for as long as the owner lives', async () => {
  const owner = spawn(process.execPath, ['-e', 'process.stdin.resume()']);
  writeFileSync(file, String(owner.pid));
  const work = vi.fn();
  const done = withLock(file, work);
  expect(work).not.toHaveBeenCalled();
  owner.stdin.end();
  await Promise.all([once(owner, 'exit'), done]);
  expect(work).toHaveBeenCalledOnce();
});
test('takes over from a dead owner, and lets go after a failure', async () => {
  writeFileSync(file, String(spawnSync(process.execPath, ['-v']).pid));
  await expect(withLock(file, () => JSON.parse('{'))).rejects.toThrow(SyntaxError);
  expect(existsSync(file)).toBe(false);
});
