import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { families } from './built-in.js';
import { describeRule } from './list.js';

const PAGE = join(import.meta.dirname, '../../../../docs/rules.md');
const code = (text) => `\`${text.replaceAll('|', '\\|')}\``;

function rowOf(rule) {
  const { name, aliases, usage, message } = describeRule(rule);
  const args = usage === '' ? '' : usage.startsWith('[') ? `[:${usage.slice(1)}` : `:${usage}`;
  return `| ${code(name + args)} | ${aliases.map(code).join(', ')} | ${message} |\n`;
}

// `vitest run -u` rewrites the tables.
test('the tables of rules in the manual are up to date', async () => {
  let page = await readFile(PAGE, 'utf8');
  for (const [family, rules] of Object.entries(families)) {
    const section = new RegExp(`^## ${family}\\n\\n(?:\\|.*\\n)+`, 'm');
    expect(page).toMatch(section);
    page = page.replace(
      section,
      () => `## ${family}\n\n| Rule | Aliases | Message |\n|---|---|---|\n${rules.map(rowOf).join('')}`,
    );
  }
  await expect(page).toMatchFileSnapshot(PAGE);
});
