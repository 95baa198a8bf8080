import { compareWith } from '../engine/cross-field.js';
import type { Mode } from '../engine/run.js';
import type { Behaviour } from '../rules/definition.js';
import { countOf } from '../values/length.js';
import { isContainerType, isNumberType, type ValueType } from '../values/types.js';
import type { Settings } from './definition.js';
import type { Step, Use } from './plan.js';

/** A use, with the type that the value has after it. */
export type TypedUse = Use & Pick<Step, 'type'>;

let stepCount = 0;

function skippedIn(behaviour: Behaviour): Mode[] {
  if (behaviour.comparison || behaviour.needs === 'fields') return ['open', 'value', 'verdict', 'default'];
  if (behaviour.needs === 'userRule' || behaviour.volatile) return ['open', 'value', 'default'];
  return behaviour.test ? ['open', 'value'] : [];
}

/** A filter may leave a vacant value, unless it gives a number, a boolean or a date. A nested schema always may. */
function mayEmpty({ rule, behaviour }: Use, type: ValueType): boolean {
  const isNeverVacant = isNumberType(type) || type === 'bool' || type === 'date';
  return rule.role === 'filter' && (behaviour.link !== undefined || !isNeverVacant);
}

/** The step that carries out a use, if it does anything. `final` makes any failure end the field. */
function stepOf(use: Use, type: ValueType, final: boolean, strict: boolean): Step | undefined {
  const { rule, behaviour } = use;
  const run =
    behaviour.test ??
    behaviour.convert ??
    behaviour.task ??
    (behaviour.comparison && compareWith(behaviour.comparison));
  if (!run) return undefined;
  const async = behaviour.async === true;
  return {
    rule,
    source: use.source,
    args: use.args,
    behaviour,
    references: use.references,
    id: stepCount++,
    kind: behaviour.test ? 'test' : behaviour.convert ? 'convert' : 'task',
    run,
    type,
    final: final || rule.role === 'type' || rule.role === 'filter',
    async,
    needsSuccess: async || behaviour.needsSuccess === true,
    mayEmpty: mayEmpty(use, type),
    strict: strict && behaviour.obeysStrict === true,
    skippedIn: skippedIn(behaviour),
  };
}

/** The upper half of a size rule, which spares the children of a container that is too large. */
function upperBoundOf(use: Use, type: ValueType): Step | undefined {
  const { upperBound: most = Number.POSITIVE_INFINITY, variant } = use.behaviour;
  if (most === Number.POSITIVE_INFINITY) return undefined;
  const behaviour: Behaviour = { test: (value) => (countOf(value) as number) <= most, ...(variant && { variant }) };
  return stepOf({ ...use, behaviour }, type, true, false);
}

/** The steps of a field. A parent checks its children at `childrenAt`, and any failure up to there ends it. */
export function stepsOf(uses: readonly TypedUse[], childrenAt: number, { stopOnError, strict }: Settings): Step[] {
  const endsAtFailure = stopOnError !== false || uses.some(({ behaviour }) => behaviour.flag === 'bail');
  const steps: (Step | undefined)[] = [];
  for (const [index, use] of uses.entries()) {
    if (index === childrenAt) {
      const onContainer = uses.slice(index).filter(({ type }) => isContainerType(type));
      steps.push(...onContainer.map((later) => upperBoundOf(later, use.type)));
    }
    steps.push(stepOf(use, use.type, endsAtFailure || index <= childrenAt, strict));
  }
  return steps.filter((step) => step !== undefined);
}
