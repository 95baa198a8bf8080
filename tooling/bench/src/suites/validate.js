// Validation speed against the peers: [--check] [--rounds 3] [--only zod,product] [--workloads flat,is] [--min flat=1] [--out run.json]
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { choose } from '../measure/choices.js';
import { race } from '../measure/race.js';
import { holdGoal, printTable, short } from '../measure/report.js';
import { median, rotated, speedOver } from '../measure/statistics.js';
import { contenders, isPeer, loadContender, NO_EVAL, nodeFlagsOf } from '../validation/contender.js';
import { builderOf, workloadNames } from '../validation/workloads.js';

/** The product's speed over the fastest peer's. */
const FLOORS = 'signup=1.1,invalid=1.1,order=0.9,flat=0.85,is=0.5,cold=1';
/** Where the product has to match Valibot with code generation forbidden. */
const NO_EVAL_WORKLOADS = ['flat', 'signup', 'invalid', 'order'];

const { values: options } = parseArgs({
  options: {
    check: { type: 'boolean' },
    rounds: { type: 'string', default: '3' },
    only: { type: 'string' },
    workloads: { type: 'string' },
    min: { type: 'string', default: FLOORS },
    out: { type: 'string' },
  },
});
const names = choose('contender', contenders, options.only?.split(','));
const loaded = await Promise.all(names.map(async (name) => ({ name, contender: await loadContender(name) })));
const heats = choose('workload', workloadNames, options.workloads?.split(',')).map((workload) => ({
  workload,
  /** @type {Map<string, number[]>} */
  times: new Map(loaded.filter(({ contender }) => builderOf(contender, workload)).map(({ name }) => [name, []])),
}));
const worker = join(import.meta.dirname, '../validation/worker.js');

function checkAll() {
  for (const { workload, times } of heats) {
    for (const name of times.keys()) {
      const args = [...nodeFlagsOf(name), worker, name, workload, 'check'];
      const { status } = spawnSync(process.execPath, args, { stdio: 'inherit' });
      console.log(`${status === 0 ? 'ok  ' : 'FAIL'} ${workload} ${name}`);
      if (status !== 0) process.exitCode = 1;
    }
  }
}

async function timeAll() {
  for (let round = 0; round < Number(options.rounds); round++) {
    for (const { workload, times } of heats) {
      const order = rotated([...times.keys()], round * 5);
      const results = await race(
        worker,
        order.map((name) => ({ args: [name, workload], execArgv: nodeFlagsOf(name) })),
      );
      for (const [index, name] of order.entries()) times.get(name)?.push(...(results[index] ?? []));
    }
  }
  const raw = Object.fromEntries(heats.map(({ workload, times }) => [workload, Object.fromEntries(times)]));
  if (options.out) writeFileSync(options.out, JSON.stringify(raw));
}

function report() {
  const results = heats.map(({ workload, times }) => {
    /** @param {string} name */
    const ns = (name) => median(times.get(name) ?? []);
    const [best] = [...times.keys()].filter(isPeer).sort((a, b) => ns(a) - ns(b));
    /** @type {(name: string, over?: string) => number} */
    const speed = (name, over = best ?? '') => speedOver(times.get(name) ?? [], times.get(over) ?? []);
    return { workload, best, ns, speed };
  });
  console.log('CPU ns an operation, median of all turns\n');
  printTable(
    ['', ...results.map(({ workload }) => workload)],
    names.map((name) => [name, ...results.map(({ ns }) => short(ns(name)))]),
  );
  const contested = results.filter(({ best }) => best);
  if (contested.length === 0) return;
  console.log('Speed over the fastest peer (above 1 is faster), median of the ratios of each turn\n');
  printTable(
    ['', ...contested.map(({ workload, best }) => `${workload} (${best})`)],
    names.map((name) => [name, ...contested.map(({ speed }) => short(speed(name)))]),
  );
  const floors = Object.fromEntries(options.min.split(',').map((floor) => floor.split('=')));
  for (const { workload, best, speed } of contested) {
    if (names.includes('product') && workload in floors) {
      holdGoal(`${workload}, product over ${best}`, speed('product'), { atLeast: Number(floors[workload]) });
    }
    if (names.includes(NO_EVAL) && names.includes('valibot') && NO_EVAL_WORKLOADS.includes(workload)) {
      holdGoal(`${workload}, ${NO_EVAL} over valibot`, speed(NO_EVAL, 'valibot'), { atLeast: 1 });
    }
  }
}

if (options.check) checkAll();
else {
  await timeAll();
  report();
}
