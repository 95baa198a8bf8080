import assert from 'node:assert/strict';
import { schema } from '@org/validate';
import { holdGoal, short } from '../measure/report.js';
import { LINEAR, timeGrowth } from './growth.js';
import { allocatedBytes } from './memory.js';

const [FEW, MANY] = [20_000, 200_000];

/** @type {{ name: string, rules: Record<string, string>, valid: (index: number) => unknown, invalid: (index: number) => unknown }[]} */
const LISTS = [
  {
    name: 'wildcards',
    rules: { 'items.*.sku': 'required|string|minLen:2', 'items.*.qty': 'required|int|min:1' },
    valid: (index) => ({ sku: `s${index}`, qty: index + 1 }),
    invalid: () => ({ sku: 's', qty: 0 }),
  },
  {
    name: 'nested wildcards',
    rules: { 'items.*.*': 'int' },
    valid: (index) => [index, 1],
    invalid: (index) => [index, 'x'],
  },
  {
    name: 'references under a wildcard',
    rules: { 'items.*.from': 'int', 'items.*.to': 'int|gtField:items.*.from' },
    valid: (index) => ({ from: index, to: index + 1 }),
    invalid: (index) => ({ from: index, to: index }),
  },
  {
    name: 'distinct on a list',
    rules: { items: 'array|distinct' },
    valid: (index) => `s${index}`,
    invalid: (index) => `s${index % (FEW - 1)}`,
  },
  {
    name: 'distinct under a wildcard',
    rules: { 'items.*.id': 'int|distinct' },
    valid: (id) => ({ id }),
    invalid: (index) => ({ id: index >> 1 }),
  },
];

/** @type {{ label: string, items: 'valid' | 'invalid', maxErrors?: number }[]} */
const RUNS = [
  { label: 'valid', items: 'valid' },
  { label: 'invalid', items: 'invalid' },
  { label: 'invalid with every error kept', items: 'invalid', maxErrors: 10 * MANY },
];

export async function run() {
  for (const list of LISTS) {
    for (const { label, items, ...options } of RUNS) {
      for (const compile of /** @type {const} */ (['always', 'never'])) {
        const checker = schema(list.rules, { ...options, compile });
        /** @param {number} length */
        const prepare = (length) => {
          const input = { items: Array.from({ length }, (_, index) => list[items](index)) };
          return () => {
            const result = checker.validate(input);
            assert.equal(result.ok, items === 'valid');
            return result.ok ? result.data : result.errors.all();
          };
        };
        const { growth, ms } = await timeGrowth(prepare, [FEW, MANY]);
        const [few = 0, many = 0] = [FEW, MANY].map((length) => allocatedBytes(prepare(length)) / 1e6);
        const what = `${list.name}, ${label}, compile: ${compile}`;
        holdGoal(`${what}: ${short(ms)} ms, growth`, growth, LINEAR);
        holdGoal(`${what}: ${short(many)} MB, growth`, many / Math.max(few, 1), { atMost: 20 });
      }
    }
  }
}
