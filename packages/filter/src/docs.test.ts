import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { builtInFilters } from './internal.js';

const PAGE = join(import.meta.dirname, '../../../docs/filters.md');
const OUTPUTS = {
  string: 'text',
  int: 'number',
  number: 'number',
  bigint: 'bigint',
  bool: 'boolean',
  date: '`Date`',
  array: 'list',
  same: 'list',
  strings: 'list of text',
  ints: 'list of numbers',
};

// `vitest run -u` rewrites the table.
test('the table of filters in the manual is up to date', async () => {
  const code = (text) => `\`${text}\``;
  const page = await readFile(PAGE, 'utf8');
  const rows = builtInFilters.map(({ name, aliases = [], usage, output, summary }) => {
    const args = usage === undefined ? '' : usage.startsWith('[') ? `[:${usage.slice(1)}` : `:${usage}`;
    return `| ${code(name + args)} | ${aliases.map(code).join(', ')} | ${OUTPUTS[output]} | ${summary} |\n`;
  });
  const table = `| Filter | Aliases | Gives | What it does |\n|---|---|---|---|\n${rows.join('')}`;
  await expect(page.replace(/^\| Filter +\|.*\n(?:\|.*\n)*/m, () => table)).toMatchFileSnapshot(PAGE);
  expect(page).toMatch(/^\| Filter +\|/m);
});
