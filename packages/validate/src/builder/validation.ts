import type { CustomFilter } from '@org/filter/internal';
import { getPath } from '@org/goutil/internal';
import { blueprintOfValue } from '../classes/blueprint.js';
import { writeInto } from '../classes/write.js';
import type { Outcome } from '../engine/run.js';
import { pathOf } from '../engine/user-code.js';
import { Errors, fieldName, type Issue } from '../errors/errors.js';
import type { LabelMap, MessageMap } from '../messages/locale.js';
import { ruleCall } from '../plan/tokens.js';
import { mistake } from '../rules/arguments.js';
import { checkCustom, type RuleFunction, type ValidatorOptions } from '../rules/custom.js';
import { customFilterRule } from '../rules/filters.js';
import type { FieldRules, RuleMap } from '../types/rules.js';
import type { Bag } from '../values/kinds.js';
import { jsonProgram } from './json.js';
import { checkValidationOptions, type ValidationOptions } from './options.js';
import { type Prepared, prepare, prepareFilters } from './prepare.js';
import { rawValue } from './raw.js';
import type { Clause } from './recipe.js';
import { RuleHandle } from './rule-handle.js';

const newOptions = (): ValidationOptions => ({});

/** Rules that are put together step by step, for one piece of data. Validations with the same rules share one plan. */
export class Validation {
  readonly #data: unknown;
  #options: ValidationOptions;
  /** The options are copied before a change if they are the caller's, or a check may still be reading them. */
  #ownsOptions = false;
  #clauses: Clause[] = [];
  #defaults: Map<string, Clause> | undefined;
  #scene: string | undefined;
  #outcome: Outcome | undefined;
  #added: Issue[] | undefined;
  #isBrokenJson = false;

  /** `data` is an object, a list, a form, or an instance, whose class's rules apply too. */
  constructor(data: unknown, options?: ValidationOptions) {
    if (options !== undefined) checkValidationOptions(options);
    this.#data = data;
    this.#options = options ?? newOptions();
  }

  /** A validation of JSON text. If that is no JSON, it fails the rule `json` at `input`. */
  static fromJSON(text: string, options?: ValidationOptions): Validation {
    try {
      return new Validation(JSON.parse(text), options);
    } catch {
      const validation = new Validation(text, options);
      validation.#isBrokenJson = true;
      return validation;
    }
  }

  /** The issues of the last check, then those of `addError`. */
  get errors(): Errors {
    const found = this.#outcome?.ok === false ? this.#outcome.errors : new Errors([]);
    return this.#added ? new Errors([...found.issues, ...this.#added], found.truncated) : found;
  }

  #add(kind: Clause['kind'], fields: string, content: unknown): Clause {
    if (typeof fields !== 'string') mistake('A field is named by its path, as text.');
    const clause: Clause = { kind, fields, content, adjustments: undefined };
    this.#clauses.push(clause);
    return clause;
  }

  #merge<Name extends 'scenes' | 'messages' | 'labels' | 'validators' | 'customFilters'>(
    name: Name,
    added: ValidationOptions[Name],
  ): this {
    if (!this.#ownsOptions) {
      // Adding a key to the result of a spread is many times slower.
      this.#options = Object.assign(newOptions(), this.#options);
      this.#ownsOptions = true;
    }
    const earlier = this.#options[name];
    this.#options[name] = earlier ? { ...earlier, ...added } : added;
    return this;
  }

  /** Adds rules, and filters that run before them, to a field or to several: `'name,nick'`. */
  stringRule(fields: string, rules: FieldRules, filters?: string): this {
    this.#add('rules', fields, rules);
    return filters === undefined ? this : this.filterRule(fields, filters);
  }

  /** Adds rules by field. */
  stringRules(rules: RuleMap): this {
    for (const fields of Object.keys(rules)) this.#add('rules', fields, rules[fields]);
    return this;
  }

  /** Adds filters, under @org/filter's names. They run before the field's rules. */
  filterRule(fields: string, filters: string): this {
    this.#add('filters', fields, filters);
    return this;
  }

  /** Adds filters by field. */
  filterRules(filters: Readonly<Record<string, string>>): this {
    for (const fields of Object.keys(filters)) this.#add('filters', fields, filters[fields]);
    return this;
  }

  /** Adds one rule with arguments that are not parsed. A list stands for its items, unless it is a default. */
  addRule(fields: string, name: string, ...args: unknown[]): RuleHandle {
    const call = ruleCall(String(name), ...(args.some(Array.isArray) && !/^default$/i.test(name) ? args.flat() : args));
    return new RuleHandle(this.#add('named', fields, call), this);
  }

  /** The value that a field takes when it is empty. It goes through the field's rules. */
  setDefValue(field: string, value: unknown): this {
    const earlier = this.#defaults?.get(field);
    if (earlier) this.#clauses.splice(this.#clauses.indexOf(earlier), 1);
    this.#defaults ??= new Map();
    this.#defaults.set(field, this.#add('rules', field, ruleCall('default', value)));
    return this;
  }

  /** Adds named lists of the paths that are checked. */
  withScenes(scenes: Readonly<Record<string, readonly string[]>>): this {
    return this.#merge('scenes', scenes);
  }

  /** The scene for a check that names none. */
  atScene(scene: string): this {
    this.#scene = scene;
    return this;
  }

  /** Adds messages, keyed as the `messages` option is. */
  withMessages(messages: MessageMap): this {
    return this.#merge('messages', messages);
  }

  /** Adds the names that messages use for fields. */
  withTranslates(labels: LabelMap): this {
    return this.#merge('labels', labels);
  }

  /** Adds a rule for this validation alone. */
  addValidator<Value = unknown>(name: string, validate: RuleFunction<Value>, options?: ValidatorOptions): this {
    checkCustom(name, validate);
    return this.#merge('validators', {
      [name]: options ? { ...options, validate: validate as RuleFunction } : (validate as RuleFunction),
    });
  }

  /** Adds a filter for this validation alone. */
  addFilter(name: string, filter: CustomFilter): this {
    customFilterRule(name, filter);
    return this.#merge('customFilters', { [name]: filter });
  }

  /** Fails a field under the rule `custom`, before or after the check, until `reset`. */
  addError(field: string, message: string): this;
  /** The same, under a rule's name. */
  addError(field: string, rule: string, message: string): this;
  addError(field: string, first: string, second?: string): this {
    const path = pathOf(field, this.#data);
    const [rule, message] = second === undefined ? ['custom', first] : [first, second];
    this.#added ??= [];
    this.#added.push({ field: fieldName(path), path, rule, args: [], message });
    return this;
  }

  #prepare(scene: string | undefined): Prepared {
    this.#outcome = undefined;
    this.#ownsOptions = false;
    const { program, call } = prepare(blueprintOfValue(this.#data), this.#clauses, this.#options, scene);
    return { program: this.#isBrokenJson ? jsonProgram() : program, call };
  }

  #finish(outcome: Outcome, { recipe }: Prepared['call']): boolean {
    this.#outcome = outcome;
    if (!outcome.ok || this.#added) return false;
    if (this.#options.updateSource) writeInto(this.#data, outcome.data, recipe.blueprint, 'update');
    return true;
  }

  /** Checks the data, and gives whether it passes. A mistake in the rules throws `DefinitionError`. */
  validate(scene: string | undefined = this.#scene): boolean {
    const { program, call } = this.#prepare(scene);
    return this.#finish(program.validate(this.#data, call), call);
  }

  /** As `validate`, also for async rules. */
  async validateAsync(scene: string | undefined = this.#scene): Promise<boolean> {
    const { program, call } = this.#prepare(scene);
    return this.#finish(await program.validateAsync(this.#data, call), call);
  }

  /** The cleaned data. It is `{}` before a check and after a failure. */
  safeData(): Record<string, unknown> {
    return this.#outcome?.ok && !this.#added ? (this.#outcome.data as Bag) : {};
  }

  /** The value at a path of `safeData()`. */
  safeVal(path: string): unknown {
    return getPath(this.safeData(), path);
  }

  /** Writes `safeData()` onto an object or an instance, and gives that. */
  bindSafeData<Target extends object>(target: Target): Target {
    writeInto(target, this.safeData(), blueprintOfValue(target), 'bind');
    return target;
  }

  /** Runs the filters of `filterRule` and `filter:` alone, and gives the fields that they cleaned. */
  filteredData(): Record<string, unknown> {
    const { program, call } = prepareFilters(blueprintOfValue(this.#data), this.#clauses, this.#options);
    const outcome = program.validate(this.#data, call);
    return (outcome.ok ? outcome.data : outcome.passed) as Bag;
  }

  /** The value at a path as it was given, or with no path the data itself. */
  raw(path?: string): unknown {
    return path === undefined ? this.#data : rawValue(this.#data, path);
  }

  /** Forgets the result, the rules, the filters and the defaults that were added. All else stays. */
  reset(): this {
    this.#clauses = [];
    this.#defaults = undefined;
    this.#outcome = undefined;
    this.#added = undefined;
    return this;
  }
}
