// A shared plan cannot hold a function that belongs to one request or to one instance. These rules fetch it from the run.
import type { CustomFilter } from '@org/filter/internal';
import type { Run } from '../engine/run.js';
import { userFilter, userRule } from '../engine/user-code.js';
import type { Message } from '../messages/locale.js';
import type { Step } from '../plan/plan.js';
import { type RuleFunction, validatorRule } from '../rules/custom.js';
import type { Rule } from '../rules/definition.js';
import { customFilterRule } from '../rules/filters.js';

const standIn = (): boolean => false;

function withTask(rule: Rule, taskFor: (run: Run) => Step['run']): Rule {
  const task: Step['run'] = (value, run, node, step) => taskFor(run)(value, run, node, step);
  return { ...rule, build: (args, facts) => ({ ...rule.build(args, facts), task }) };
}

export function lateValidator(
  name: string,
  async: boolean,
  fetch: (run: Run) => RuleFunction,
  message?: Message,
): Rule {
  return withTask(validatorRule(name, { validate: standIn, async, message }), (run) => userRule(fetch(run), async));
}

export function lateFilter(name: string, fetch: (run: Run) => CustomFilter): Rule {
  return withTask(customFilterRule(name, standIn), (run) => userFilter(fetch(run)));
}
