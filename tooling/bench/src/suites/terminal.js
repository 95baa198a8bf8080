// CLI start-up, parsing, colour and progress steps against the peers: [startup] [parse] [color] [tick]
/** @import { Timers } from '../terminal/timer.js' */
import { choose } from '../measure/choices.js';
import { holdGoal, short } from '../measure/report.js';
import { median, rotated, speedOver } from '../measure/statistics.js';

process.env.FORCE_COLOR = '1';

/** The product's speed over the fastest peer's, for each file of ../terminal that is a workload. */
const FLOORS = { startup: 0.7, parse: 2, color: 0.95, tick: 2 };
const ROUNDS = 13;

for (const workload of choose(
  'workload',
  /** @type {(keyof FLOORS)[]} */ (Object.keys(FLOORS)),
  process.argv.slice(2),
)) {
  /** @type {{ unit: string, timers: Timers }} */
  const { unit, timers } = await import(`../terminal/${workload}.js`);
  const runners = Object.entries(timers).map(([name, time]) => ({ name, time, times: /** @type {number[]} */ ([]) }));
  for (let round = 0; round < ROUNDS; round++) {
    for (const { time, times } of rotated(runners, round)) times.push(await time());
  }
  console.log(
    `${workload}, ${unit}: ${runners.map(({ name, times }) => `${name} ${short(median(times))}`).join(', ')}`,
  );
  const product = runners.find(({ name }) => name === 'product');
  const speeds = runners.filter((peer) => peer !== product).map((peer) => speedOver(product?.times ?? [], peer.times));
  holdGoal(`${workload}, product over the fastest peer`, Math.min(...speeds), { atLeast: FLOORS[workload] });
}
