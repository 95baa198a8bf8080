import { createContext, Script } from 'node:vm';
import { cpuNs } from '../measure/statistics.js';

/** Ten times the input costs 10 times as much if the work is linear, and 100 times if it is quadratic. Caches blur both. */
export const LINEAR = { atMost: 35 };
/** A shorter time is mostly noise, so it counts as this. */
const FLOOR_MS = 0.3;
const TIME_LIMIT_MS = 20_000;

const sandbox = createContext({ work: () => {} });
const callWork = new Script('work()');

/**
 * The time of one call. It is made through a script, whose time limit can interrupt even a regex.
 * @param {() => unknown} work
 */
async function msOf(work) {
  sandbox.work = work;
  const [wall, cpu] = [performance.now(), cpuNs()];
  try {
    await callWork.runInContext(sandbox, { timeout: TIME_LIMIT_MS });
  } catch (error) {
    if (/** @type {NodeJS.ErrnoException} */ (error).code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
    return Number.POSITIVE_INFINITY;
  }
  // Other processes add to the first, and the collector's threads to the second.
  return Math.min(performance.now() - wall, (cpuNs() - cpu) / 1e6);
}

/** @param {() => unknown} work */
async function bestMsOf(work) {
  const first = await msOf(work);
  return first < FLOOR_MS || first > TIME_LIMIT_MS / 10 ? first : Math.min(first, await msOf(work));
}

/**
 * The worst growth in time from one size to the next, and the time at the last size that ran.
 * Time jumps once where the input outgrows a cache, so a steep step counts only if the step after it is steep too.
 * @param {(size: number) => () => unknown} prepare makes the input, and gives the work to time
 * @param {number[]} sizes each ten times the one before
 */
export async function timeGrowth(prepare, sizes) {
  let [growth, ms] = [0, Number.POSITIVE_INFINITY];
  for (const size of sizes) {
    const before = Math.max(ms, FLOOR_MS);
    ms = await bestMsOf(prepare(size));
    if (ms === Number.POSITIVE_INFINITY) return { growth: ms, ms };
    let step = ms / before;
    if (step > LINEAR.atMost) step = Math.min(step, (await bestMsOf(prepare(size * 10))) / ms);
    growth = Math.max(growth, step);
    if (growth > LINEAR.atMost) break;
  }
  return { growth, ms };
}
