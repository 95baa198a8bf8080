import assert from 'node:assert/strict';
import { val } from '@org/validate';
import { holdGoal } from '../measure/report.js';
import { liveBytes } from './memory.js';

const [WARM_UP, CALLS] = [50_000, 1_000_000];

/** @type {(from: number, to: number) => void} */
function callWithNewRules(from, to) {
  for (let limit = from; limit < to; limit++) assert.ok(val(limit, `required|int|max:${limit}`).ok);
}

export function run() {
  callWithNewRules(0, WARM_UP);
  const before = liveBytes();
  callWithNewRules(WARM_UP, WARM_UP + CALLS);
  // A leak of 8 bytes a call would miss this.
  holdGoal('val, MB gained over a million new rule strings', Math.max(0, liveBytes() - before) / 1e6, { atMost: 5 });
}
