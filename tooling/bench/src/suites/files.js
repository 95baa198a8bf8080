// `orgkit check` on large files, half of whose rows fail: [--rows 1000000] [--rounds 9] [--workloads people.jsonl,…]
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { order, person } from '../files/records.js';
import { writeRecords } from '../files/write.js';
import { choose } from '../measure/choices.js';
import { holdGoal, printTable, short } from '../measure/report.js';
import { median, speedOver } from '../measure/statistics.js';

/** @typedef {{ seconds: number, megabytes: number }} Usage CPU time of the whole process, and its peak memory. */

const pathOf = (/** @type {string} */ relative) => fileURLToPath(new URL(relative, import.meta.url));
const ORGKIT = pathOf('../../../../apps/demo/bin/orgkit.js');
const USAGE = new URL('../files/report-usage.js', import.meta.url).href;

/** The goal for speed is set on flat records, which every format can hold. Nested ones show what heavier rules cost. */
const PEOPLE = { recordAt: person, rules: pathOf('../../../../examples/people.rules.yaml'), hasGoal: true };
const ORDERS = { recordAt: order, rules: pathOf('../../../../examples/orders.rules.yaml'), hasGoal: false };
const WORKLOADS = /** @type {const} */ ({
  'people.csv': { ...PEOPLE, format: 'csv' },
  'people.json': { ...PEOPLE, format: 'json' },
  'people.jsonl': { ...PEOPLE, format: 'jsonl' },
  'orders.json': { ...ORDERS, format: 'json' },
  'orders.jsonl': { ...ORDERS, format: 'jsonl' },
});

const { values: options } = parseArgs({
  options: {
    rows: { type: 'string', default: '1000000' },
    rounds: { type: 'string', default: '9' },
    workloads: { type: 'string' },
  },
});
const rows = Number(options.rows);
const known = /** @type {(keyof typeof WORKLOADS)[]} */ (Object.keys(WORKLOADS));
const workloads = choose('workload', known, options.workloads?.split(','));

/**
 * Runs Node, and insists on the right counts in what it prints, read without spaces and commas.
 * @param {string[]} args
 * @param {string} counts
 * @returns {Usage}
 */
function measure(args, counts) {
  const { output } = spawnSync(process.execPath, ['--import', USAGE, ...args], {
    stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
    maxBuffer: Number.POSITIVE_INFINITY,
  });
  const printed = String(output[1]?.subarray(0, 20_000)).replace(/[\s,]/g, '');
  if (!printed.includes(counts)) throw new Error(`Wrong answer: ${printed}\n${output[2]}`);
  return JSON.parse(String(output[3]));
}

/** @type {(rules: string, file: string, total: number, ...more: string[]) => Usage} */
function check(rules, file, total, ...more) {
  const invalid = Math.floor(total / 2);
  const counts = more.includes('json')
    ? `"total":${total}"valid":${total - invalid}"invalid":${invalid}`
    : `${invalid}of${total}recordsfail`;
  return measure(['--max-old-space-size=128', ORGKIT, 'check', file, '--rules', rules, ...more], counts);
}

const folder = mkdtempSync(join(tmpdir(), 'orgkit-bench-'));
try {
  for (const workload of workloads) {
    const { format, recordAt, rules, hasGoal } = WORKLOADS[workload];
    const inFolder = (/** @type {string} */ name) => join(folder, `${name}.${format}`);
    const tenth = Math.round(rows / 10);
    writeRecords(inFolder('all'), format, recordAt, rows);
    writeRecords(inFolder('tenth'), format, recordAt, tenth);
    const rounds = Array.from({ length: Number(options.rounds) }, () => ({
      parse: measure([pathOf('../files/parse-alone.js'), inFolder('all')], `"total":${rows}}`),
      check: check(rules, inFolder('all'), rows),
      counts: check(rules, inFolder('all'), rows, '--format', 'json', '--max-errors', '20'),
      tenth: check(rules, inFolder('tenth'), tenth),
    }));
    const writing = check(
      rules,
      inFolder('all'),
      rows,
      '--format',
      'json',
      '--out',
      inFolder('out'),
      '--rejects',
      inFolder('rejects'),
    );

    /** @type {(run: keyof (typeof rounds)[number], figure?: keyof Usage) => number[]} */
    const taken = (run, figure = 'seconds') => rounds.map((round) => round[run][figure]);
    /** @type {(run: keyof (typeof rounds)[number]) => string[]} */
    const figures = (run) => [short(median(taken(run))), short(median(taken(run, 'megabytes')))];
    printTable(
      [`${rows} rows of ${workload}`, 'CPU s', 'peak RSS MB'],
      [
        ['parsing alone', ...figures('parse')],
        ['check, under a 128 MB heap', ...figures('check')],
        ['the same on a tenth of the rows', ...figures('tenth')],
        ['as JSON with 20 errors, so without a count by rule', ...figures('counts')],
        ['as JSON with every error, --out and --rejects', short(writing.seconds), short(writing.megabytes)],
      ],
    );
    const overParsing = speedOver(taken('parse'), taken('check'));
    if (hasGoal) holdGoal(`${workload}: check over parsing alone`, overParsing, { atMost: 1.5 });
    else console.log(`     ${workload}: check over parsing alone: ${short(overParsing)}`);
    holdGoal(`${workload}: ten times the rows`, speedOver(taken('tenth'), taken('check')), { atMost: 10 });
    console.log();
  }
} finally {
  rmSync(folder, { recursive: true });
}
