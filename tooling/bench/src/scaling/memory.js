import { GCProfiler, getHeapStatistics, setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

setFlagsFromString('--expose-gc');
/** @type {() => void} */
const collectGarbage = runInNewContext('gc');

/** The bytes that are still in use after a collection. */
export function liveBytes() {
  collectGarbage();
  return getHeapStatistics().used_heap_size;
}

/**
 * All the bytes that `work` allocates, collected since or not: an upper bound of its peak.
 * @param {() => unknown} work
 */
export function allocatedBytes(work) {
  const profiler = new GCProfiler();
  const before = liveBytes();
  profiler.start();
  work();
  const kept = getHeapStatistics().used_heap_size - before;
  const { statistics } = profiler.stop();
  return statistics.reduce(
    (sum, { beforeGC, afterGC }) => sum + beforeGC.heapStatistics.usedHeapSize - afterGC.heapStatistics.usedHeapSize,
    kept,
  );
}
