// A new Validation for each signup form, against validatorjs: [--rounds 3]
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { race } from '../measure/race.js';
import { holdGoal, printTable, short } from '../measure/report.js';
import { median, speedOver } from '../measure/statistics.js';

const NAMES = ['validatorjs', 'product-builder', 'product-builder-custom'];

const { values } = parseArgs({ options: { rounds: { type: 'string', default: '3' } } });
const worker = join(import.meta.dirname, '../validation/worker.js');

for (const workload of ['signup', 'invalid']) {
  const entrants = NAMES.map((name) => ({ args: [name, workload] }));
  /** @type {number[][][]} */
  const rounds = [];
  while (rounds.length < Number(values.rounds)) rounds.push(await race(worker, entrants));
  const times = NAMES.map((_, index) => rounds.flatMap((round) => round[index] ?? []));
  const rows = times.map((own, index) => ({
    name: NAMES[index] ?? '',
    ns: median(own),
    speed: speedOver(own, times[0] ?? []),
  }));
  printTable(
    [workload, 'CPU ns a form', 'Speed over validatorjs'],
    rows.map(({ name, ns, speed }) => [name, short(ns), short(speed)]),
  );
  if (workload !== 'signup') continue;
  for (const { name, speed } of rows.slice(1)) holdGoal(`${name} over validatorjs`, speed, { atLeast: 3 });
  console.log();
}
