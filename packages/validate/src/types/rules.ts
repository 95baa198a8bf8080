import type { RuleFunction } from '../rules/custom.js';
import type { SchemaLike } from './schema.js';

/** What `rule()` gives. */
export interface RuleCall<Name extends string = string, Value = unknown> {
  readonly name: Name;
  readonly args: readonly Value[];
}

export type Entry = string | RegExp | RuleFunction | SchemaLike | RuleCall;

/** The rules of one field: a rule string, a `RegExp`, a function, a schema, a `rule()`, or an array of those. */
export type FieldRules = Entry | readonly Entry[];

/** Rules by path. */
export type RuleMap = { readonly [path: string]: FieldRules };
