import { mistake } from '../rules/arguments.js';
import type { FieldFacts } from '../rules/definition.js';
import { isListType, isNumberType, type ValueType } from '../values/types.js';
import type { Use } from './plan.js';

const familyOf = (type: ValueType): string => (isNumberType(type) ? 'number' : isListType(type) ? 'array' : type);

/** Follows the type of the value from rule to rule, and refuses two that contradict each other. */
export class TypeTracker {
  readonly #facts: FieldFacts;
  /** The type rule whose word still stands. */
  #typeRule: Use | undefined;

  constructor(facts: FieldFacts) {
    this.#facts = facts;
  }

  follow(use: Use): void {
    const { role } = use.rule;
    const type = use.behaviour.type ?? use.rule.type;
    if (type === undefined) return;
    if (role === 'filter') this.#convert(use, type);
    else if (type === 'numeric') this.#narrowToNumeric(use);
    else if (role === 'type' || type === 'bool') this.#declare(use, type);
    else this.#imply(use, type);
  }

  #convert({ rule, behaviour }: Use, type: ValueType): void {
    const facts = this.#facts;
    if (familyOf(type) !== familyOf(facts.type)) this.#typeRule = undefined;
    // A text filter converts nothing, unless it is the one that makes text.
    const onlyEditsText = type === 'string' && rule.messageKey !== 'scalar' && !behaviour.link;
    if (!onlyEditsText || facts.declared !== 'unknown') facts.declared = type;
    facts.type = type;
  }

  /** A number or its text is left as it is, so a type that is already known stays. */
  #narrowToNumeric({ rule }: Use): void {
    const facts = this.#facts;
    if (!['unknown', 'numeric', 'string', 'number'].includes(familyOf(facts.type))) this.#contradiction();
    if (facts.type === 'unknown') facts.type = 'numeric';
    if (rule.role === 'type') facts.declared = 'numeric';
  }

  #declare(use: Use, type: ValueType): void {
    if (use.rule.role === 'type') {
      if (this.#typeRule && this.#typeRule.rule.name !== use.rule.name) this.#contradiction();
      this.#typeRule = use;
    }
    this.#facts.type = type;
    this.#facts.declared = type;
  }

  /** A rule such as `email` passes one type only. */
  #imply({ behaviour }: Use, type: ValueType): void {
    const before = this.#facts.type;
    const fits = before === 'unknown' || before === 'numeric' || before === type;
    // `in` may output another type than it was given, and `date` makes text of a Date.
    const converts = behaviour.type || (before === 'date' && behaviour.convert);
    if (!fits && !converts) this.#contradiction();
    this.#facts.type = type;
  }

  #contradiction(): never {
    const earlier = this.#typeRule ? `"${this.#typeRule.source}"` : `the type ${this.#facts.type}`;
    return mistake(`It contradicts ${earlier}. A field has one type.`);
  }
}
