// One contender and one workload in a process of their own: checks every answer, or serves timings to a race.
/** @import { Input, Run } from './contender.js' */
import assert from 'node:assert/strict';
import { serve } from '../measure/race.js';
import { checkAnswers } from './check-answers.js';
import { loadContender } from './contender.js';
import { builderOf, casesOf, POOL, workloads } from './workloads.js';

const [name, workload, mode] = /** @type {[string, import('./workloads.js').WorkloadName, string?]} */ (
  process.argv.slice(2)
);
const contender = await loadContender(name);
const { data, messages } = contender;
const build = builderOf(contender, workload);
assert.ok(build);
const cases = casesOf(workload);
const inputs = cases.map(({ input }) => input);
const run = build();

// Outputs escape through `sink`, so they have to be built. Messages are read, so they have to be flat strings.
const sink = { last: /** @type {unknown} */ (null), sum: 0 };
Object.assign(globalThis, { sink });

/** @param {unknown} result */
function keep(result) {
  sink.last = data(result);
}

/** @param {unknown} result */
function count(result) {
  if (result) sink.sum ^= 1;
}

/** @param {unknown} result */
function read(result) {
  for (const text of messages(result)) sink.sum ^= text.charCodeAt(text.length - 1);
}

const consume = workload === 'is' ? count : workload === 'invalid' ? read : keep;

let serial = 0;
/** @type {Run} `cold` renames the optional field every time, so no cache, V8's or the library's, has seen the schema. */
const step = workload === 'cold' ? (input) => build(`website${serial++}`)(input) : run;
const perPass = workloads[workload].perPass ?? POOL;
let offset = 0;

function pass() {
  for (let i = offset, end = i + perPass; i < end; i++) consume(step(/** @type {Input} */ (inputs[i])));
  offset = (offset + perPass) % POOL;
}

async function asyncPass() {
  for (let i = offset, end = i + perPass; i < end; i++) consume(await step(/** @type {Input} */ (inputs[i])));
  offset = (offset + perPass) % POOL;
}

if (mode !== 'check') {
  const isAsync = run(/** @type {Input} */ (inputs[0])) instanceof Promise;
  await serve(isAsync ? asyncPass : pass, perPass, {
    isAsync,
    ...(workload === 'cold' && { warmMs: 500, sliceMs: 25 }),
  });
}
await checkAnswers(contender, workload, run, mode === 'check' ? cases : cases.slice(0, 64));
