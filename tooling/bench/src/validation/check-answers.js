/** @import { Contender, Input, Run } from './contender.js' */
/** @import { Case, WorkloadName } from './workloads.js' */
import assert from 'node:assert/strict';
import { viaJson, workloads } from './workloads.js';

/**
 * Throws unless the contender gives each case's verdict and output, leaves the input alone, and rejects each near miss.
 * @param {Contender} contender
 * @param {WorkloadName} workload
 * @param {Run} run
 * @param {Case[]} cases
 */
export async function checkAnswers({ data, messages, traits = {} }, workload, run, cases) {
  const { schema, nearMisses = [] } = workloads[workload];
  for (const { input, expected } of cases) {
    const before = JSON.stringify(input);
    const result = await run(input);
    if (workload === 'is') assert.equal(result, true);
    else if (workload === 'invalid') {
      assert.equal(data(result), undefined);
      assert.equal(messages(result).length, traits.firstErrorOnly ? 1 : 3, String(messages(result)));
      for (const text of messages(result)) assert.ok(typeof text === 'string' && text.length > 3);
    } else assert.deepEqual(viaJson(data(result) ?? null), traits.keepsUnknown && schema === 'flat' ? input : expected);
    assert.equal(JSON.stringify(input), before, 'the input was changed');
  }
  assert.ok(cases[0]);
  for (const changes of nearMisses) {
    const result = await run(changed(cases[0].input, changes));
    assert.ok(workload === 'is' ? result === false : data(result) === undefined, `accepted ${JSON.stringify(changes)}`);
  }
}

/** @type {(input: Input, changes: Input) => Input} */
function changed(input, changes) {
  const copy = viaJson(input);
  for (const [path, value] of Object.entries(changes)) {
    const keys = path.split('.');
    const last = keys.pop() ?? '';
    keys.reduce((parent, key) => /** @type {Input} */ (parent[key]), copy)[last] = value;
  }
  return viaJson(copy);
}
