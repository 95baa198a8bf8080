import { DefinitionError } from '@org/goutil/internal';
import type { Node, Plan } from '../plan/plan.js';
import { takeDefault } from './presence.js';
import { FAILED, Log, Run } from './run.js';

/** Sends a default through those of its field's rules that need no input, and throws if it fails one. */
export function checkDefault(node: Node, plan: Plan): void {
  const log = new Log(1);
  const run = new Run(plan, undefined, undefined, log);
  run.mode = 'default';
  const [issue] = takeDefault(node, run) === FAILED ? log.issues : [];
  if (issue)
    throw new DefinitionError(
      `Rule "${node.field.fallback?.source}": The default fails "${issue.rule}". ${issue.message}`,
    );
}
