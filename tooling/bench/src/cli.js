// Runs suites/<name>.js with the remaining arguments, or lists the suites by the comment on their first line.
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const folder = join(import.meta.dirname, 'suites');
const suites = readdirSync(folder).flatMap((file) => file.match(/^(.+)\.js$/)?.[1] ?? []);
const [suite, ...options] = process.argv.slice(2);

if (suite !== undefined && suites.includes(suite)) {
  const { status } = spawnSync(process.execPath, [join(folder, `${suite}.js`), ...options], { stdio: 'inherit' });
  process.exitCode = status ?? 1;
} else {
  if (suite !== undefined) console.error(`There is no suite "${suite}".\n`);
  console.error('Usage: npm run bench -- <suite> [options]\n');
  for (const name of suites) {
    const summary = readFileSync(join(folder, `${name}.js`), 'utf8').match(/^\/\/ (.*)/)?.[1] ?? '';
    console.error(`  ${name.padEnd(10)} ${summary}`);
  }
  process.exitCode = 2;
}
