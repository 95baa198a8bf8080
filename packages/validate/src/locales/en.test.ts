import { expect, test } from 'vitest';
import { generalMessages } from '../messages/general.js';
import { builtInRules } from '../rules/built-in.js';

function entriesOf({ name, message = {} }) {
  if (typeof message === 'string') return [[name, message]];
  return Object.entries(message).map(([variant, text]) => [`${name}.${variant}`, text]);
}

test('en holds the messages of the rules (after a change of one, `vitest run -u` rewrites it)', async () => {
  const entries = [...builtInRules().flatMap(entriesOf), ...Object.entries(generalMessages)];
  const source = `// Generated from src/rules by en.test.ts, so that this entry loads no rules. Do not edit.
import type { Locale } from '../messages/locale.js';

/** The built-in English messages: for a call that asks for English, and as the start of a locale of your own. */
// biome-ignore format: generated
export const en: Locale = {
  code: 'en',
  messages: {
${entries.map((entry) => `    ${entry.map((text) => JSON.stringify(text)).join(': ')},`).join('\n')}
  },
};
`;
  await expect(source).toMatchFileSnapshot('./en.ts');
});
