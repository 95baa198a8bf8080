// Shows that time and memory grow linearly on hostile input: [rules] [filters] [lists] [cache] [markup]
import { choose } from '../measure/choices.js';

for (const part of choose('part', ['rules', 'filters', 'lists', 'cache', 'markup'], process.argv.slice(2))) {
  /** @type {{ run(): unknown }} */
  const { run } = await import(`../scaling/${part}.js`);
  await run();
}
