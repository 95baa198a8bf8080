import { type CheckFunction, userChecks } from '../engine/user-code.js';
import { nestRecord } from '../form/nest.js';
import { generalMessages } from '../messages/general.js';
import { isAsyncFunction } from './custom.js';
import type { Rule } from './definition.js';

/** The first step of the root after `form()`. */
export const formRule: Rule = {
  name: 'form',
  role: 'filter',
  trait: 'readsForm',
  build: () => ({ task: (value, _run, node) => nestRecord(value, node) }),
};

/** The last step of the root after `check()`. */
export function checksRule(checks: readonly CheckFunction[]): Rule {
  const async = checks.some(isAsyncFunction);
  return {
    name: 'check',
    message: generalMessages.custom,
    messageKey: 'custom',
    build: () => ({ task: userChecks(checks, async), needs: 'userRule', async, needsSuccess: true }),
  };
}
