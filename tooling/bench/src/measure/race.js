// One live process for each contender. They take turns at short slices, so all see about the same machine load.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { cpuNs, rotated } from './statistics.js';

/**
 * The worker's side: warms up, then times one slice whenever `race` asks.
 * @param {() => unknown} pass
 * @param {number} operations how many one pass does
 * @param {{ warmMs?: number, sliceMs?: number, isAsync?: boolean }} [options]
 */
export async function serve(pass, operations, { warmMs = 250, sliceMs = 12, isAsync = false } = {}) {
  let passes = 0;
  for (const end = performance.now() + warmMs; performance.now() < end; passes++) await pass();
  const perSlice = Math.ceil((passes * sliceMs) / warmMs);
  process.on('message', async () => {
    const start = cpuNs();
    if (isAsync) for (let i = 0; i < perSlice; i++) await pass();
    else for (let i = 0; i < perSlice; i++) pass();
    process.send?.((cpuNs() - start) / (perSlice * operations));
  });
  process.send?.('ready');
  await once(process, 'disconnect');
}

/**
 * The parent's side: runs `worker`, which calls `serve`, once for each entrant.
 * @param {string} worker
 * @param {readonly { args: string[], execArgv?: string[] }[]} entrants
 * @returns {Promise<number[][]>} for each entrant, its CPU ns an operation in each turn
 */
export async function race(worker, entrants, turns = 15) {
  const runners = [];
  for (const { args, execArgv = [] } of entrants) {
    const child = fork(worker, args, { execArgv });
    child.on('exit', (code) => {
      if (code !== 0) throw new Error(`${args.join(' ')} failed`);
    });
    await once(child, 'message');
    runners.push({ child, times: /** @type {number[]} */ ([]) });
  }
  for (let turn = 0; turn < turns; turn++) {
    for (const { child, times } of rotated(runners, turn)) {
      child.send('go');
      times.push((await once(child, 'message'))[0]);
    }
  }
  for (const { child } of runners) {
    child.disconnect();
    await once(child, 'exit');
  }
  return runners.map((runner) => runner.times);
}
