import { expect, test } from 'vitest';
import { builtInRules } from '../rules/built-in.js';

function rowOf({ name, aliases = [], role, type, args }) {
  const names = aliases.map((alias) => `'${alias}'`).join(' | ') || 'never';
  return `  | Row<'${name}', ${names}, '${role ?? 'other'}', '${type ?? 'unknown'}', '${args?.syntax ?? 'list'}'>`;
}

test('the type checker knows the rules that run (after a change of rules, `vitest run -u` rewrites the rows)', async () => {
  const source = `// Generated from src/rules by rule-rows.test.ts. Do not edit.
import type { Row } from './vocabulary.js';

export type RuleRow =
${builtInRules().map(rowOf).join('\n')};
`;
  await expect(source).toMatchFileSnapshot('./rule-rows.ts');
});
