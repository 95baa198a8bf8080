import { DefinitionError } from '@org/goutil/internal';
import type { Node, Plan } from '../plan/plan.js';
import { takeDefault } from './presence.js';
import { Log, Run } from './run.js';

/** A run that needs no input, in which no condition on other fields applies and no user's code is called. */
export function definitionRun(plan: Plan, log?: Log): Run {
  const run = new Run(plan, undefined, undefined, log);
  run.mode = 'default';
  return run;
}

/** What the rules that need no input make of a field's default, or `FAILED`. */
export function defaultOutput(node: Node, plan: Plan, log?: Log): unknown {
  return takeDefault(node, definitionRun(plan, log));
}

export function checkDefault(node: Node, plan: Plan): void {
  const log = new Log(1);
  defaultOutput(node, plan, log);
  const [issue] = log.issues;
  if (issue)
    throw new DefinitionError(
      `Rule "${node.field.fallback?.source}": The default fails "${issue.rule}". ${issue.message}`,
    );
}
