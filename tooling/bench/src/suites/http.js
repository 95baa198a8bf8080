// Requests on loopback, every answer checked: [--only mixed,signup,order] [--requests 100000] [--turns 40]
import { parseArgs } from 'node:util';
import { startServer } from '../http/client.js';
import { mixed, validJson } from '../http/exchanges.js';
import { choose } from '../measure/choices.js';
import { holdGoal, printTable, short } from '../measure/report.js';
import { median, rotated, speedOver } from '../measure/statistics.js';

const { values: options } = parseArgs({
  options: {
    only: { type: 'string' },
    requests: { type: 'string', default: '100000' },
    turns: { type: 'string', default: '40' },
  },
});

/** Good and bad requests of every kind. Memory is read after each fifth, and the first fifth is the warm-up. */
async function holdUp() {
  const server = await startServer('product', 'mixed');
  const exchanges = mixed();
  const step = Math.ceil(Number(options.requests) / 5);
  const sizes = [];
  let wrong = 0;
  while (sizes.length < 5) {
    wrong += await server.send(exchanges, step);
    sizes.push((await server.ask('memory')) / 1e6);
  }
  server.stop();
  printTable(
    ['Mixed requests', 'Live memory, MB'],
    sizes.map((size, at) => [String((at + 1) * step), short(size)]),
  );
  holdGoal('mixed, wrong answers', wrong, { atMost: 0 });
  holdGoal('mixed, growth of memory in MB', Number(sizes.at(-1)) - Number(sizes[0]), { atMost: 1 });
}

/**
 * A server is as fast as its CPU time a request allows. Wall time would measure the client, which is the slower side.
 * @param {'signup' | 'order'} workload
 * @param {number} slice requests in one turn
 */
async function compare(workload, slice) {
  const runners = [];
  let wrong = 0;
  for (const name of /** @type {const} */ (['product', 'JSON.parse'])) {
    const server = await startServer(name, workload);
    const exchanges = validJson(workload, name === 'product');
    wrong += await server.send(exchanges, slice * 20);
    runners.push({ name, server, exchanges, times: /** @type {number[]} */ ([]) });
  }
  for (let turn = 0; turn < Number(options.turns); turn++) {
    for (const { server, exchanges, times } of rotated(runners, turn)) {
      const start = await server.ask('cpu');
      wrong += await server.send(exchanges, slice);
      times.push(((await server.ask('cpu')) - start) / slice);
    }
  }
  for (const { server } of runners) server.stop();
  console.log();
  printTable(
    [workload, 'Requests a CPU second'],
    runners.map(({ name, times }) => [name, short(1e9 / median(times))]),
  );
  const [product = [], alone = []] = runners.map(({ times }) => times);
  holdGoal(`${workload}, wrong answers`, wrong, { atMost: 0 });
  holdGoal(`${workload}, throughput over JSON.parse alone`, speedOver(product, alone), { atLeast: 0.9 });
}

for (const part of choose('workload', /** @type {const} */ (['mixed', 'signup', 'order']), options.only?.split(','))) {
  await (part === 'mixed' ? holdUp() : compare(part, part === 'order' ? 300 : 1000));
}
