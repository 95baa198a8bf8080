import { sharedState } from '@org/goutil/internal';
import type { Message } from '../messages/locale.js';

/** Any class. */
export type Class<Instance = object> = abstract new (...args: never[]) => Instance;

/** The second argument of `@field`. */
export interface FieldOptions {
  /** The field's key in input and errors, if that is not the property's name. */
  name?: string | undefined;
  /** The name that messages use for it. */
  label?: string | undefined;
  /** Filters under @org/filter's names. They run before the rules. */
  filter?: string | undefined;
  /** One message for any failure, or messages by rule. */
  message?: Message | Readonly<Record<string, Message>> | readonly string[] | undefined;
  /** The class of its value. */
  type?: (() => Class) | undefined;
  /** The class of each of its items. */
  each?: (() => Class) | undefined;
}

/** One use of `@field`. */
export interface Declaration extends FieldOptions {
  /** Without the `#` of a private one. */
  property: string;
  rules: unknown;
  /** The only way to a private member. */
  access: { get?(instance: object): unknown; set?(instance: object, value: unknown): void } | undefined;
}

interface Registry {
  byPrototype: WeakMap<object, Set<Declaration>>;
  /** What has been worked out from the declarations, by prototype. */
  derived: WeakMap<object, unknown>;
  /** Whether a standard decorator has been applied, whose declaration shows only once an instance is made. */
  hasLateOnes: boolean;
}

let registry: Registry | undefined;

export function declarations(): Registry {
  registry ??= sharedState<Registry>('validate.fields.v1', () => ({
    byPrototype: new WeakMap(),
    derived: new WeakMap(),
    hasLateOnes: false,
  }));
  return registry;
}

export function declare(prototype: object, declaration: Declaration): void {
  const state = declarations();
  const known = state.byPrototype.get(prototype);
  if (known?.has(declaration)) return;
  state.byPrototype.set(prototype, (known ?? new Set<Declaration>()).add(declaration));
  // The classes that nest this one are out of date too.
  if (state.derived.has(prototype)) state.derived = new WeakMap();
}
