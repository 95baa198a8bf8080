import { compareWith } from '../engine/cross-field.js';
import type { Mode } from '../engine/run.js';

import { mistake } from '../rules/arguments.js';
import type { Behaviour, FieldFacts } from '../rules/definition.js';
import { countOf } from '../values/length.js';
import { isContainerType, isNumberType, type ValueType } from '../values/types.js';
import type { Step, Use } from './plan.js';

let steps = 0;

function skippedIn(behaviour: Behaviour): Mode[] {
  if (behaviour.comparison || behaviour.needs === 'fields') return ['open', 'value', 'verdict', 'default'];
  if (behaviour.needs === 'userRule' || behaviour.volatile) return ['open', 'value', 'default'];
  return behaviour.test ? ['open', 'value'] : [];
}

/** The step that carries out a use, if it does anything. `final` makes any failure end the field. */
export function stepOf(use: Use, type: ValueType, final: boolean, strict: boolean): Step | undefined {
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
    id: steps++,
    kind: behaviour.test ? 'test' : behaviour.convert ? 'convert' : 'task',
    run,
    type,
    final: final || rule.role === 'type' || rule.role === 'filter',
    async,
    needsSuccess: async || behaviour.needsSuccess === true,
    mayEmpty:
      rule.role === 'filter' &&
      (behaviour.link !== undefined || !(isNumberType(type) || type === 'bool' || type === 'date')),
    strict: strict && behaviour.obeysStrict === true,
    skippedIn: skippedIn(behaviour),
  };
}

/** The upper half of a size rule, which spares the children of a container that is too large. */
export function upperBoundOf(use: Use, type: ValueType): Step | undefined {
  const { upperBound: most = Number.POSITIVE_INFINITY, variant } = use.behaviour;
  if (most === Number.POSITIVE_INFINITY) return undefined;
  const behaviour: Behaviour = { test: (value) => (countOf(value) as number) <= most, ...(variant && { variant }) };
  return stepOf({ ...use, behaviour }, type, true, false);
}

const familyOf = (type: ValueType): string =>
  isNumberType(type) ? 'number' : isContainerType(type) && type !== 'object' ? 'array' : type;

/** Follows the type of the value from rule to rule, and refuses two that contradict each other. */
export class TypeTracker {
  readonly #facts: FieldFacts;
  /** The type rule whose word still stands. */
  #typeRule: Use | undefined;

  constructor(facts: FieldFacts) {
    this.#facts = facts;
  }

  follow(use: Use): void {
    const facts = this.#facts;
    const { role, name } = use.rule;
    const type = use.behaviour.type ?? use.rule.type;
    if (type === undefined) return;
    if (role === 'filter') {
      if (familyOf(type) !== familyOf(facts.type)) this.#typeRule = undefined;
      // A text filter converts nothing, unless it is the one that makes text.
      if (type !== 'string' || use.rule.messageKey === 'scalar' || facts.declared !== 'unknown' || use.behaviour.link)
        facts.declared = type;
      facts.type = type;
    } else if (type === 'numeric') {
      if (!['unknown', 'numeric', 'string', 'number'].includes(familyOf(facts.type))) this.#contradiction();
      if (facts.type === 'unknown') facts.type = type;
      if (role === 'type') facts.declared = type;
    } else if (role === 'type' || type === 'bool') {
      if (role === 'type' && this.#typeRule && this.#typeRule.rule.name !== name) this.#contradiction();
      if (role === 'type') this.#typeRule = use;
      facts.type = type;
      facts.declared = type;
    } else {
      const isOpen = facts.type === 'unknown' || facts.type === 'numeric' || facts.type === type;
      // `in` may output another type than it was given, and `date` makes text of a Date.
      if (!isOpen && !use.behaviour.type && !(facts.type === 'date' && use.behaviour.convert)) this.#contradiction();
      facts.type = type;
    }
  }

  #contradiction(): never {
    const earlier = this.#typeRule ? `"${this.#typeRule.source}"` : `the type ${this.#facts.type}`;
    return mistake(`It contradicts ${earlier}. A field has one type.`);
  }
}
