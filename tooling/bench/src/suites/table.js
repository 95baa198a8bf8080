// Whether a table's time grows linearly with its rows
import { table } from '@org/gcli/show';
import { holdGoal, printTable, short } from '../measure/report.js';
import { cpuNs, median } from '../measure/statistics.js';

const SIZES = [2500, 10_000, 40_000];
const ROUNDS = 5;

/** @type {Record<string, { note: string, options: Parameters<typeof table>[1] }>} */
const WORKLOADS = {
  ascii: { note: 'a short note', options: {} },
  wrapped: { note: '成都 is far from 😄 here, and this note needs two lines', options: { maxWidth: 60 } },
  markdown: { note: 'a short | note', options: { style: 'markdown' } },
};

/**
 * @param {number} size
 * @param {(typeof WORKLOADS)[string]} workload
 */
function milliseconds(size, { note, options }) {
  const rows = Array.from({ length: size }, (_, id) => ({ id, name: `user ${id}`, price: id / 4, note }));
  const start = cpuNs();
  const text = table(rows, { ...options, io: { colorLevel: 1 } });
  if (!text.includes(`user ${size - 1}`)) throw new Error('The table lacks its last row.');
  return (cpuNs() - start) / 1e6;
}

const results = Object.entries(WORKLOADS).map(([name, workload]) => {
  const rounds = Array.from({ length: ROUNDS }, () => SIZES.map((size) => milliseconds(size, workload)));
  return { name, times: SIZES.map((_, at) => median(rounds.map((round) => round[at] ?? Number.NaN))) };
});

printTable(
  ['ms of CPU', ...SIZES.map((size) => `${size} rows`)],
  results.map(({ name, times }) => [name, ...times.map(short)]),
);
for (const { name, times } of results) {
  const [, middle = Number.NaN, large = Number.NaN] = times;
  // Linear growth gives 4, and quadratic 16.
  holdGoal(`${name}, time for 4 times the rows`, large / middle, { atMost: 6 });
}
