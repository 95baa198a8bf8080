import type { CustomFilter } from '@org/filter/internal';
import type { Message } from '../messages/locale.js';
import { mistake } from '../rules/arguments.js';
import type { RuleFunction } from '../rules/custom.js';
import type { Adjustments, Clause } from './recipe.js';
import type { Validation } from './validation.js';

function expectFunction<Given>(given: Given, method: string): Given {
  return typeof given === 'function' ? given : mistake(`${method}() takes a function.`);
}

/** What `addRule` gives. Its settings hold for that rule alone, on each of its fields. */
export class RuleHandle {
  readonly #clause: Clause;
  readonly #validation: Validation;

  constructor(clause: Clause, validation: Validation) {
    this.#clause = clause;
    this.#validation = validation;
  }

  #adjust(adjustments: Adjustments): this {
    this.#clause.adjustments = { ...this.#clause.adjustments, ...adjustments };
    return this;
  }

  /** The message for a failure. It wins over those of `withMessages`. */
  setMessage(message: Message): this {
    return this.#adjust({ message });
  }

  /** The rule applies in this scene only. */
  setScene(scene: string): this {
    return this.#adjust({ scene });
  }

  /** The rule applies only if the function, which is asked before anything is checked, returns true. */
  setBeforeFunc(applies: (validation: Validation) => boolean): this {
    expectFunction(applies, 'setBeforeFunc');
    return this.#adjust({ applies: () => applies(this.#validation) });
  }

  /** The function is the rule, under the name that `addRule` was given. */
  setCheckFunc<Value = unknown>(check: RuleFunction<Value>): this {
    return this.#adjust({ check: expectFunction(check, 'setCheckFunc') as RuleFunction });
  }

  /** A filter that runs just before the rule. It fails by throwing `FilterError`. */
  setFilterFunc(filter: CustomFilter): this {
    return this.#adjust({ filter: expectFunction(filter, 'setFilterFunc') });
  }

  /** With `false` the rule also judges an empty or absent value, and with `true` it never does. */
  setSkipEmpty(skipEmpty: boolean): this {
    return this.#adjust({ skipEmpty });
  }
}
