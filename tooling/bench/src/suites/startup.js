// Import time, first validation and browser bundle size: [--rounds 7] [--only zod,product]
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { choose } from '../measure/choices.js';
import { inFreshProcess } from '../measure/fresh-process.js';
import { holdGoal, printTable, short } from '../measure/report.js';
import { median, rotated } from '../measure/statistics.js';
import { contenders, moduleOf, NO_EVAL } from '../validation/contender.js';
import { casesOf } from '../validation/workloads.js';

/** @typedef {{ wall: number, cpu: number, first?: number }} Timing */

const LIBRARIES = ['validator', 'validator/lib/isEmail.js'];
const BARE = new URL('../validation/spec.js', import.meta.url).href;

const { values: options } = parseArgs({
  options: { rounds: { type: 'string', default: '7' }, only: { type: 'string' } },
});
const names = choose(
  'contender',
  [...contenders.filter((name) => name !== NO_EVAL), ...LIBRARIES],
  options.only?.split(','),
);
const input = JSON.stringify(casesOf('signup').find(({ input }) => input.website)?.input);

/** @param {string} specifier */
const timeImport = (specifier) =>
  /** @type {Timing} */ (
    inFreshProcess(`
      const start = performance.now();
      const contender = await import(${JSON.stringify(specifier)});
      const imported = performance.now();
      const { user, system } = process.cpuUsage();
      if (contender.signup && !contender.data(await contender.signup()(${input}))) throw new Error('rejected');
      const first = contender.signup && performance.now() - imported;
      console.log(JSON.stringify({ wall: imported - start, cpu: (user + system) / 1000, first }));`)
  );

/** @type {Map<string, number>} */
const gzippedKb = new Map();

/** @param {string} name */
async function bundleSize(name) {
  const contents = LIBRARIES.includes(name)
    ? `export { default } from '${name}'`
    : `export { signup } from ${JSON.stringify(fileURLToPath(moduleOf(name)))}`;
  try {
    const { outputFiles } = await build({
      stdin: { contents, resolveDir: import.meta.dirname },
      bundle: true,
      minify: true,
      format: 'esm',
      platform: 'browser',
      write: false,
      logLevel: 'silent',
    });
    const code = Buffer.concat(outputFiles.map((file) => file.contents));
    const gzipped = gzipSync(code, { level: 9 }).length / 1000;
    gzippedKb.set(name, gzipped);
    return `${short(code.length / 1000)} / ${short(gzipped)}`;
  } catch (error) {
    return /** @type {import('esbuild').BuildFailure} */ (error).errors[0]?.text ?? 'does not bundle';
  }
}

/** @type {(Timing & { name: string })[]} Each is what the import costs over that of a bare module. */
const timings = [];
for (let round = 0; round < Number(options.rounds); round++) {
  const bare = timeImport(BARE);
  for (const name of rotated(names, round * 5)) {
    const { wall, cpu, first } = timeImport(LIBRARIES.includes(name) ? name : moduleOf(name).href);
    timings.push({ name, wall: wall - bare.wall, cpu: cpu - bare.cpu, first });
  }
}

/** @type {(name: string, figure: keyof Timing) => number} */
const ms = (name, figure) => median(timings.flatMap((timing) => (timing.name === name ? (timing[figure] ?? []) : [])));

const rows = [];
for (const name of names) {
  rows.push([name, short(ms(name, 'wall')), short(ms(name, 'cpu')), short(ms(name, 'first')), await bundleSize(name)]);
}
printTable(['', 'import wall ms', 'import CPU ms', 'first build + validate ms', 'min / gzip kB'], rows);
if (names.includes('product') && names.includes('zod')) {
  holdGoal("import time over Zod's", ms('product', 'wall') / ms('zod', 'wall'), { atMost: 0.25 });
  holdGoal("bundle size over Zod's", Number(gzippedKb.get('product')) / Number(gzippedKb.get('zod')), { atMost: 1 });
}
