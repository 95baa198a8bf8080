import assert from 'node:assert/strict';
import { inFreshProcess } from '../measure/fresh-process.js';
import { apps, expected } from './app-spec.js';

/** @param {string} file */
const specifier = (file) => JSON.stringify(new URL(file, import.meta.url));

/** @param {string} app */
function time(app) {
  const [ms, seen] = /** @type {[number, unknown]} */ (
    inFreshProcess(`
      const { argv } = await import(${specifier('app-spec.js')});
      const start = performance.now();
      const { make } = await import(${specifier(`apps/${app}.js`)});
      await make((seen) => console.log(JSON.stringify([performance.now() - start, seen])))(argv);`)
  );
  assert.deepEqual(seen, expected);
  return ms;
}

export const unit = 'ms from the first import to the handler';
export const timers = Object.fromEntries(apps.map((app) => [app, () => time(app)]));
