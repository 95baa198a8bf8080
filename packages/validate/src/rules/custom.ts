import { DefinitionError, normalizeName, sharedState } from '@org/goutil/internal';
import { userRule } from '../engine/user-code.js';
import { generalMessages } from '../messages/general.js';
import type { Message } from '../messages/locale.js';
import type { Path } from '../plan/plan.js';
import { several, text } from './arguments.js';
import type { Rule } from './definition.js';

/** What callers pass as `context`. Merge your own members into it. */
// biome-ignore lint/suspicious/noEmptyInterface: users merge into it
export interface Context {}

/** What a custom rule knows besides its value. */
export interface RuleContext {
  /** The field's path as text, such as `items.2.qty`. */
  readonly field: string;
  readonly path: Readonly<Path>;
  /** The call's `context`. */
  readonly context: Context;
  /** Another field's value after defaults, conversions and filters. Each `*` is the current index. */
  get(path: string): unknown;
}

/** `true` passes. `false`, a message or anything else fails. */
export type RuleAnswer = boolean | string;

/** A rule of your own. */
export type RuleFunction<Value = unknown> = {
  // A method, so that a rule may declare the narrower value that it expects.
  run(value: Value, args: readonly string[], ctx: RuleContext): RuleAnswer | Promise<RuleAnswer>;
}['run'];

/** How a custom rule is registered. */
export interface ValidatorOptions {
  /** The message for a failure, unless the rule returns one. */
  message?: Message | undefined;
  /** Marks a rule that returns a promise without being an `async` function. */
  async?: boolean | undefined;
}

/** A custom rule, alone or with its options. */
export type CustomValidator = RuleFunction | (ValidatorOptions & { validate: RuleFunction });

export const textArguments = several('', text, 0);

export function isAsyncFunction(value: unknown): boolean {
  return (value as { [Symbol.toStringTag]?: string })[Symbol.toStringTag] === 'AsyncFunction';
}

export function checkCustom(name: string, run: unknown): void {
  if (typeof name !== 'string' || normalizeName(name) === '' || /[\s|:]/.test(name)) {
    throw new DefinitionError(`"${String(name)}" cannot name a rule or a filter. Use text without spaces, "|" or ":".`);
  }
  if (typeof run !== 'function') throw new DefinitionError(`"${name}" must be a function.`);
}

export function validatorRule(name: string, validator: CustomValidator): Rule {
  const { validate, message, async } =
    typeof validator === 'function'
      ? ({ validate: validator } as Exclude<CustomValidator, RuleFunction>)
      : { ...validator };
  checkCustom(name, validate);
  const isAsync = async === true || isAsyncFunction(validate);
  return {
    name,
    args: textArguments,
    message: message ?? generalMessages.custom,
    // A registered message has no translation in a locale's built-in ones.
    messageKey: message === undefined ? 'custom' : '',
    build: () => ({
      task: userRule(validate, isAsync),
      needs: 'userRule',
      async: isAsync,
      runsOnEmpty: normalizeName(name).startsWith('required'),
    }),
  };
}

interface Registry {
  byName: Map<string, [name: string, validator: CustomValidator]>;
  version: number;
}

let registry: Registry | undefined;

export function globalValidators(): Registry {
  registry ??= sharedState<Registry>('validate.rules.v1', () => ({ byName: new Map(), version: 0 }));
  return registry;
}

/** Registers several rules by name, or none if one of them is refused. */
export function addValidators(validators: Readonly<Record<string, CustomValidator>>): void {
  const entries = Object.entries(validators);
  for (const [name, validator] of entries) validatorRule(name, validator);
  const state = globalValidators();
  for (const entry of entries) state.byName.set(normalizeName(entry[0]), entry);
  state.version++;
}

/** Registers a rule for all schemas that are built from now on. Its name wins over a built-in one. */
export function addValidator<Value = unknown>(
  name: string,
  validate: RuleFunction<Value>,
  options?: ValidatorOptions,
): void {
  addValidators({ [name]: { ...options, validate: validate as RuleFunction } });
}
