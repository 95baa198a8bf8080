import type { Engine } from '../engine/program.js';
import { type CallOptions, FAILED, finish, type Run } from '../engine/run.js';
import type { Plan } from '../plan/plan.js';
import { evaluate, js } from './code.js';
import { emitField } from './field.js';
import { nameMaker, type Scope } from './scope.js';
import { withShortCut } from './short-cut.js';

// Remembered, since a Content-Security-Policy reports every attempt.
let isForbidden = false;

/**
 * A function that does what the walk does for this plan, or `undefined` where the host forbids generated code.
 * `start` makes the run: when the function first needs it, or with `startsEarly` at once.
 */
export function generate(
  plan: Plan,
  kind: 'validate' | 'is',
  start: (input: unknown, options: CallOptions | undefined) => Run,
  startsEarly: boolean,
): Engine<unknown> | undefined {
  if (isForbidden) return undefined;
  const verdictOnly = kind === 'is';
  const startRun = js`run ??= ${start}(input, options)`;
  const scope: Scope = {
    plan,
    verdictOnly,
    builds: !verdictOnly,
    indices: [],
    outputs: new Map(),
    startRun,
    fresh: nameMaker(),
  };
  const source = js`function check(input, options, run) {
    let value = input, output, next, takeOver;
    ${startsEarly ? js`${startRun};` : js``}
    ${emitField(plan.root, js`value`, js`output`, scope, js`return ${finish}(${FAILED}, run);`)}
    return ${verdictOnly ? js`true` : js`{ ok: true, data: output }`};
  }`;
  try {
    return evaluate(withShortCut(source, scope)) as Engine<unknown>;
  } catch (error) {
    if (!(error instanceof EvalError)) throw error;
    isForbidden = true;
    return undefined;
  }
}
