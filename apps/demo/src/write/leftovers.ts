import { rmSync } from 'node:fs';
import { setImmediate } from 'node:timers/promises';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const paths = new Set<string>();

function removeAll(): void {
  for (const path of paths) removeLeftover(path);
}

/** With the last path the listeners go too, so the signal then ends the process as it would have. */
function onSignal(signal: NodeJS.Signals): void {
  removeAll();
  process.kill(process.pid, signal);
}

/** Sees to it that a temporary file is removed if the process ends before `removeLeftover` is called. */
export function trackLeftover(path: string): void {
  if (paths.size === 0) {
    process.on('exit', removeAll);
    for (const signal of SIGNALS) process.on(signal, onSignal);
  }
  paths.add(path);
}

/** Removes a temporary file, if it is still there. */
export function removeLeftover(path: string): void {
  rmSync(path, { force: true });
  paths.delete(path);
  if (paths.size > 0) return;
  process.off('exit', removeAll);
  for (const signal of SIGNALS) process.off(signal, onSignal);
}

/**
 * Lets a signal that is already on its way take effect. Ctrl-C also ends the program that feeds stdin, and that end of
 * input can be heard first. Two turns of the event loop always have a poll for signals between them.
 */
export async function hearSignals(): Promise<void> {
  await setImmediate();
  await setImmediate();
}
