import { listRules } from '@org/validate';
import { expect, test } from 'vitest';
import { createApp, DefinitionError } from '../index.js';

function isRefused(rules) {
  try {
    createApp({ name: 'app', options: { x: { rules } }, run() {} });
    return false;
  } catch (error) {
    return error instanceof DefinitionError;
  }
}

test("the rules that an option refuses are just validate's presence rules", () => {
  const names = listRules().map(({ name }) => name);
  // The list starts with that family, and the types follow it.
  const presence = names.slice(0, names.indexOf('string'));
  expect(presence).toContain('required');
  expect(names.filter(isRefused)).toEqual(presence);
});
