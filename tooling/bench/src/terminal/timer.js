/** @typedef {Record<string, () => number | Promise<number>>} Timers For each contender, a function that takes one timing. */

/**
 * Nanoseconds for each of the `count` operations that `work` does.
 * @param {number} count
 * @param {(count: number) => unknown} work
 */
export async function nsEach(count, work) {
  const start = performance.now();
  await work(count);
  return ((performance.now() - start) * 1e6) / count;
}
