import assert from 'node:assert/strict';
import { apps, argv, expected } from './app-spec.js';
import { nsEach } from './timer.js';

/** @param {string} app */
async function time(app) {
  /** @type {{ make: import('./app-spec.js').MakeApp }} */
  const { make } = await import(`./apps/${app}.js`);
  /** @type {unknown} */
  let last;
  const run = make((seen) => {
    last = seen;
  });
  const ns = await nsEach(app === 'cac' ? 100 : 2000, async (count) => {
    for (let i = 0; i < count; i++) await run(argv);
  });
  assert.deepEqual(last, expected);
  return ns;
}

export const unit = 'ns to parse and dispatch a command line';
export const timers = Object.fromEntries(apps.map((app) => [app, () => time(app)]));
