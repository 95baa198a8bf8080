import { expect, test } from 'vitest';
import { Pace } from './pace.js';

/** Feeds `[steps, milliseconds]` pairs, and gives the speed after each. */
function speeds(changes) {
  const pace = new Pace(0, 0);
  let [count, now] = [0, 0];
  return changes.map(([steps, time]) => {
    count += steps;
    now += time;
    pace.observe(count, now);
    return pace.speed(now);
  });
}

const repeat = (times, ...changes) => Array(times).fill(changes).flat();

test('nothing is known before the first step', () => {
  const pace = new Pace(5, 0);
  pace.observe(5, 100);
  expect([pace.speed(100), pace.remaining(10, 100)]).toEqual([undefined, undefined]);
});

test('uneven steps give a steady speed', () => {
  for (const speed of speeds(repeat(50, [1, 100], [19, 100])).slice(20)) expect(Math.abs(speed - 100)).toBeLessThan(7);
});

test('it follows a lasting change of speed', () => {
  expect(speeds([...repeat(100, [100, 100]), ...repeat(300, [1, 100])]).at(-1)).toBeCloseTo(10, 0);
});

test('a stall lowers the speed, and going back does not', () => {
  expect(speeds([...repeat(10, [10, 100]), [0, 10_000]]).at(-1)).toBeLessThan(10);
  expect(speeds([...repeat(10, [10, 100]), [-100, 100]]).at(-1)).toBeCloseTo(100);
});

test('the time left counts down between slow steps', () => {
  const pace = new Pace(0, 0);
  pace.observe(1, 10_000);
  expect([10_000, 14_000, 20_000].map((now) => pace.remaining(4, now))).toEqual([30_000, 26_000, 20_000]);
});
