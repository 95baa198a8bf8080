import { runAnyOf, runLazy, runNested } from '../engine/nested.js';
import type { Program } from '../engine/program.js';
import { generalMessages } from '../messages/general.js';
import type { Rule } from './definition.js';

// To the rules around it, a nested schema is a filter: it ends its field when it fails, and its output goes on.

export function nestedRule(program: Program): Rule {
  const link = { programs: () => [program], lazy: false };
  const { type } = program.plan.root.field;
  return { name: 'schema', role: 'filter', type, build: () => ({ task: runNested(program), link }) };
}

export function anyOfRule(programs: readonly Program[]): Rule {
  const link = { programs: () => programs, lazy: false, withBranches: anyOfRule };
  return { name: 'anyOf', role: 'filter', type: 'unknown', build: () => ({ task: runAnyOf(programs), link }) };
}

const DEEPEST = 256;

export function lazyRule(resolve: () => Program): Rule {
  const link = { programs: () => [resolve()], lazy: true };
  return {
    name: 'depth',
    role: 'filter',
    type: 'unknown',
    message: generalMessages.depth,
    build: () => ({ task: runLazy(resolve, DEEPEST), link, args: [DEEPEST] }),
  };
}
