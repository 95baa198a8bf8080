import { Program } from '../engine/program.js';
import { ruleCall } from '../plan/tokens.js';
import { findRule } from '../rules/built-in.js';
import type { Rule } from '../rules/definition.js';
import { define } from '../schema/define.js';

let program: Program | undefined;

/** Reports text that is no JSON as the rule `json` does, also if it is blank. */
export function jsonProgram(): Program {
  program ??= new Program({ ...define(ruleCall(findRule('json') as Rule)), delegates: true });
  return program;
}
