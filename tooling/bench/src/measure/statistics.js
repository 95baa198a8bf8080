/** @param {readonly number[]} values */
export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return ((sorted[(sorted.length - 1) >> 1] ?? Number.NaN) + (sorted[sorted.length >> 1] ?? Number.NaN)) / 2;
}

/**
 * How many times faster `times` are than `baseline`. The ratio is taken turn by turn, so that load cancels out.
 * @param {readonly number[]} times
 * @param {readonly number[]} baseline
 */
export const speedOver = (times, baseline) => median(times.map((time, turn) => (baseline[turn] ?? Number.NaN) / time));

/**
 * The list from another starting point, so that no contender always goes first.
 * @template T
 * @param {readonly T[]} list
 * @param {number} by
 */
export const rotated = (list, by) => [...list.slice(by % list.length), ...list.slice(0, by % list.length)];

/** The CPU time that this process has used, in nanoseconds. */
export function cpuNs() {
  const { user, system } = process.cpuUsage();
  return (user + system) * 1000;
}
