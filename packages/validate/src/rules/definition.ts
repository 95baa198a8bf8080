import type { ArgumentSyntax, DateFormat } from '@org/goutil/internal';
import type { Code } from '../codegen/code.js';
import type { Run } from '../engine/run.js';
import type { Keywords } from '../json-schema/keywords.js';
import type { Message as OneMessage } from '../messages/locale.js';
import type { Field, Link, Node, Step } from '../plan/plan.js';
import type { ValueType } from '../values/types.js';

/** Reads a rule's arguments: text from a rule string, or any values from `rule()`. It throws `DefinitionError`. */
export interface ArgumentParser<Args extends readonly unknown[] = readonly unknown[]> {
  /** How the docs show the arguments. */
  usage: string;
  syntax?: ArgumentSyntax;
  parse(given: readonly unknown[]): Args;
}

/** What a rule may know of its field when it is built. */
export interface FieldFacts {
  /** The type that the rules before this one leave. */
  type: ValueType;
  /** The type that a type rule or a converting filter before this one declares. */
  declared: ValueType;
  /** Whether size and length rules take a list or an object here. */
  takesContainers: boolean;
  /** Whether size rules measure text by its value. */
  numericText: boolean;
  dateFormat: DateFormat | undefined;
  /** Whether the field has a name of its own, unlike the root and `*`. */
  named: boolean;
  underWildcard: boolean;
}

/** When a presence rule applies: if its test holds for every one of the other fields, or for some. */
export interface Trigger {
  effect: 'require' | 'prohibit' | 'exclude';
  references: readonly string[];
  every: boolean;
  test(other: unknown, otherField: Field | undefined): boolean;
}

/** A test of the value against another field's. */
export interface Comparison {
  reference: string;
  test(value: unknown, other: unknown, otherField: Field | undefined): boolean;
}

/** What one use of a rule does. It has one of the members of the first group. */
export interface Behaviour {
  /** Judges any value, and never throws. */
  test?(value: unknown): boolean;
  /** Gives the value for the next rule, or `undefined` to fail. */
  convert?(value: unknown, run: Run, node: Node): unknown;
  /** Gives the next value, or reports its own issues and gives `FAILED`. */
  task?(value: unknown, run: Run, node: Node, step: Step): unknown;
  comparison?: Comparison;
  trigger?: Trigger;
  flag?: 'optional' | 'nullable' | 'sometimes' | 'present' | 'filled' | 'bail';
  fallback?: { value: unknown };

  /**
   * An expression for generated code, where the value is not vacant and has passed all earlier rules. For `test` it is
   * the test itself. For `convert` it is true only if the value would pass unchanged.
   */
  inline?: ((value: Code) => Code) | undefined;
  /** JSON Schema keywords that hold for every value that passes. */
  keywords?: Keywords | undefined;
  /** Which of the rule's messages describes a failure. */
  variant?(value: unknown): string;
  /** The arguments as issues show them, if not as parsed. */
  args?: readonly unknown[];
  /** The type that the rule leaves, if its arguments or its field decide that. */
  type?: ValueType | undefined;
  /** The most items that a container may have, which is checked before its children. */
  upperBound?: number | undefined;
  /** What a task depends on besides the value. Those that depend on nothing also run when a default is checked. */
  needs?: 'fields' | 'userRule' | 'userFilter';
  /** The verdict may differ from call to call, so it is not asked when the schema is built. */
  volatile?: boolean;
  /** The schemas that a task hands the value to. */
  link?: Link;
  async?: boolean;
  /** It is not run after a failure of its field, as no async rule is. */
  needsSuccess?: boolean;
  runsOnEmpty?: boolean;
  /** Under `strict`, the conversion may not change the value. */
  obeysStrict?: boolean;
}

type Messages = OneMessage | Readonly<Record<string, string>> | undefined;

/** All that is known about one rule. */
export interface Rule<
  Name extends string = string,
  Message extends Messages = Messages,
  Args extends readonly unknown[] = readonly unknown[],
> {
  /** The name that issues report. */
  name: Name;
  aliases?: readonly string[] | undefined;
  /** Left out if the rule takes no arguments. */
  args?: ArgumentParser<Args> | undefined;
  /** Types and formats may be written with `is` in front. A type moves ahead of other rules, but not of a filter. */
  role?: 'type' | 'format' | 'filter' | undefined;
  /** The type of a value that passes. */
  type?: ValueType | undefined;
  /** In English: one message, or one for each variant. Only a custom rule's may be a function. */
  message?: Message;
  /** The key of the rule's message in a locale, if that is not its name. */
  messageKey?: string;
  /** What the rule tells the others of its field, wherever they stand. */
  declares?(args: Args): Partial<Pick<FieldFacts, 'numericText' | 'dateFormat'>>;
  /** What the plan must know to place the rule: that it measures by the value's type, makes the container (of a form or an instance too), keeps its items, or reads a second key. */
  trait?: 'measures' | 'makesList' | 'keepsItems' | 'readsForm' | 'readsInstance' | 'confirms' | undefined;
  build(args: Args, field: FieldFacts): Behaviour;
}

/** Keeps a rule's literal name and message variants, from which the keys of a locale derive. */
export function defineRule<
  const Name extends string,
  Message extends Messages = undefined,
  Args extends readonly unknown[] = [],
>(rule: Rule<Name, Message, Args>): NoInfer<Rule<Name, Message>> {
  return rule as Rule<Name, Message>;
}
