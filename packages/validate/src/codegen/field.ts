// The code for a field covers values that pass. At the first doubt it hands the field over to the walk, at the very
// step that it has reached, so no rule of presence or of reporting is written here a second time.

import { definitionRun } from '../engine/defaults.js';
import { settle } from '../engine/presence.js';
import { FAILED } from '../engine/run.js';
import { afterFailure, reject, resume, visit } from '../engine/walk.js';
import { report } from '../errors/report.js';
import type { Node, Step } from '../plan/plan.js';
import { isBlank, isVacant } from '../values/kinds.js';
import { type Code, join, js } from './code.js';
import { unrollParent } from './parent.js';
import { inSight, mayApply } from './references.js';
import { currentRun, type FieldNames, type Scope, type TakeOver } from './scope.js';

function vacancy(value: Code): Code {
  const startsWithInk = js`${value}.length > 0 && (${value}.charCodeAt(0) - 33) >>> 0 < 127`;
  return js`(typeof ${value} === 'string' ? !(${startsWithInk}) && ${isBlank}(${value}) : ${isVacant}(${value}))`;
}

/** What the walk makes of the common empty values, asked once now, where that depends on nothing else. */
function emptyShortcuts(node: Node, scope: Scope): [given: unknown, output: unknown][] {
  const { steps, whenEmpty, fallback, keepsBlank } = node.field;
  const isPure = steps.every(({ kind, behaviour }) => kind !== 'task' && !behaviour.volatile);
  const skipsSteps = whenEmpty === 'skip' && !fallback && !steps.some(({ behaviour }) => behaviour.runsOnEmpty);
  const empties = isPure || (skipsSteps && !keepsBlank) ? [undefined, null, ''] : skipsSteps ? [undefined, null] : [];
  return empties.flatMap((given) => {
    const output = visit(node, given, definitionRun(scope.plan));
    return output === FAILED || (typeof output === 'object' && output !== null) ? [] : [[given, output]];
  });
}

/** A step that cannot pass a vacant value spares the test for one. */
function refusesVacant(step: Step | undefined): boolean {
  return step?.kind === 'convert' && ['int', 'number', 'bigint', 'bool', 'date', 'object'].includes(step.type);
}

function emitStep(node: Node, at: number, { value, handOver, fail }: FieldNames, scope: Scope, redo: TakeOver): Code {
  const step = node.field.steps[at] as Step;
  const { inline, comparison } = step.behaviour;
  const onFailure = (takeOver: typeof reject): Code =>
    scope.verdictOnly ? fail : handOver((given, run) => takeOver(node, at, given, run));
  if (step.kind === 'test') {
    const refuse =
      step.final && !scope.verdictOnly
        ? js`{ ${report}(${step}, ${value}, ${currentRun(scope)}, ${node}); ${fail} }`
        : onFailure(reject);
    return js`if (!(${inline?.(value) ?? js`${step.run}(${value})`})) ${refuse}`;
  }
  if (step.kind === 'convert') {
    const changed = step.strict ? js` || next !== ${value}` : js``;
    const convert = js`{ next = ${step.run}(${value}, undefined, ${node}); if (next === undefined${changed}) ${handOver(redo)} ${value} = next; }`;
    return inline ? js`if (!(${inline(value)})) ${convert}` : convert;
  }
  const task = js`{ next = ${step.run}(${value}, ${currentRun(scope)}, ${node}, ${step}); if (next === ${FAILED}) ${onFailure(afterFailure)} ${value} = next; }`;
  const other = comparison && inSight(comparison.reference, scope);
  return other
    ? js`if (${other.output} === ${FAILED} || !${comparison.test}(${value}, ${other.output}, ${other.field})) ${task}`
    : task;
}

function emitSteps(node: Node, names: FieldNames, scope: Scope, fromStart: TakeOver): Code[] {
  const { steps } = node.field;
  const { value, handOver } = names;
  const skipsVacancy = refusesVacant(steps[0]);
  const redo = (at: number): TakeOver =>
    at === 0 && skipsVacancy ? fromStart : (given, run) => resume(node, at, given, run, false);
  const unrolled = unrollParent(node, names, scope, redo);
  return [
    skipsVacancy ? js`` : js`if (${vacancy(value)}) ${handOver(fromStart)}`,
    ...steps.flatMap((step, at) => [
      unrolled?.get(step) ?? emitStep(node, at, names, scope, redo(at)),
      step.mayEmpty ? js`if (${vacancy(value)}) ${handOver((given, run) => settle(node, at + 1, given, run))}` : js``,
    ]),
  ];
}

/** Code that checks `value` and sets `output`, which starts as `undefined`. It runs `onFailure` if the field fails. */
export function emitField(node: Node, value: Code, output: Code, scope: Scope, onFailure: Code): Code {
  const { exclude, prohibit, require } = node.field;
  const [done, failed, slow] = [scope.fresh(), scope.fresh(), scope.fresh()];
  const names: FieldNames = {
    value,
    output,
    handOver: (takeOver) => js`{ takeOver = ${takeOver}; break ${slow}; }`,
    fail: scope.verdictOnly ? js`return false;` : js`{ ${output} = ${FAILED}; break ${failed}; }`,
  };
  const fromStart: TakeOver = (given, run) => visit(node, given, run);
  const gate = mayApply([...exclude, ...prohibit], scope);
  const required = mayApply(
    require.filter(({ references }) => references.length > 0),
    scope,
  );
  // What a root makes of an empty value depends on where it is nested.
  const shortcuts = (required && node.parent ? emptyShortcuts(node, scope) : []).map(
    ([given, result]) => js`if (${value} === ${given} && !${required}) { ${output} = ${result}; break ${done}; }`,
  );
  const quick = gate && [
    node.field.gated ? js`if (${gate}) ${names.handOver(fromStart)}` : js``,
    ...shortcuts,
    ...emitSteps(node, names, scope, fromStart),
    js`${output} = ${value}; break ${done};`,
  ];
  return js`${done}: { ${failed}: { ${slow}: { ${quick ? join(quick) : names.handOver(fromStart)} }
    if ((${output} = takeOver(${value}, ${currentRun(scope)})) !== ${FAILED}) break ${done}; }
    ${scope.verdictOnly ? js`return false;` : onFailure} }`;
}
