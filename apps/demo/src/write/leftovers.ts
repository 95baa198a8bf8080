import { rmSync } from 'node:fs';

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
