import type { DateFormat } from '@org/goutil/internal';
import type { Program } from '../engine/program.js';
import type { Mode, Run } from '../engine/run.js';
import type { Wording } from '../messages/wording.js';
import type { Behaviour, Rule, Trigger } from '../rules/definition.js';
import type { ValueType } from '../values/types.js';
import type { Definition } from './definition.js';

/** A concrete place in the data: keys and list indices. */
export type Path = (string | number)[];

/** One use of a rule, as far as an issue needs to know it. */
export interface Use {
  rule: Rule;
  /** The rule as it was written. */
  source: string;
  args: readonly unknown[];
  behaviour: Behaviour;
  /** The other fields that it names. */
  references: readonly string[];
}

/** A presence rule that may depend on other fields. */
export interface Condition extends Use {
  trigger: Trigger;
}

/** One thing that is done to a value. All steps have this one shape, which keeps the walk over them fast. */
export interface Step extends Use {
  id: number;
  /** A test gives a boolean, a conversion the next value or `undefined`, a task the next value or `FAILED`. */
  kind: 'test' | 'convert' | 'task';
  run(value: unknown, run: Run, node: Node, step: Step): unknown;
  /** The type that a value has once it has passed. */
  type: ValueType;
  /** A failure ends the field. */
  final: boolean;
  async: boolean;
  /** It does not run once an earlier step of the field has failed. */
  needsSuccess: boolean;
  /** It may leave a vacant value, on which presence is settled again. */
  mayEmpty: boolean;
  /** The conversion may not change the value. */
  strict: boolean;
  skippedIn: readonly Mode[];
}

/** A schema inside another. A lazy one is known only once it is first needed. */
export interface Link {
  programs(): readonly Program[];
  lazy: boolean;
  /** Of `anyOf`: the same rule over other branches. */
  withBranches?(programs: readonly Program[]): Rule;
}

/** The presence rules of a field. */
export interface Presence {
  exclude: Condition[];
  prohibit: Condition[];
  require: Condition[];
  present: Use | undefined;
  filled: Use | undefined;
  fallback: (Use & { make(): unknown }) | undefined;
  sometimes: boolean;
  nullable: boolean;
  /** Blank text is kept if it passes the rules. */
  keepsBlank: boolean;
}

/** What one entry of a schema does. It knows nothing of its path, so equal entries share one. */
export interface Field extends Presence {
  steps: Step[];
  /** What becomes of an empty value that no presence rule settled: skipped, checked (always, or unless absent), or its children checked as absent. */
  whenEmpty: 'skip' | 'check' | 'checkGiven' | 'descend';
  /** It has a plain `required`. */
  required: boolean;
  /** Presence must be settled for every value, not only for vacant ones. */
  gated: boolean;
  /** The type that its first step asks for, if that step asks for nothing more. */
  firstType: ValueType | undefined;
  /** The type of the output. */
  type: ValueType;
  /** The last type that a type rule or a converting filter declared. */
  declared: ValueType;
  dateFormat: DateFormat | undefined;
  /** How it holds its children: under their names, as the items of a list, or as the values of a record. */
  holds: 'nothing' | 'keys' | 'items' | 'values';
  /** It is a list, and no filter makes that list. */
  expectsList: boolean;
  /** It has the rule `object`, so the keys below it may be numbers. */
  declaresObject: boolean;
  confirmed: boolean;
  links: Link[];
  /** It has neither nested schemas nor rules that a user wrote or that are async. */
  isPlain: boolean;
  /** Its uses that name other fields. */
  referrers: Use[];
}

/** A place in the tree of declared paths. */
export interface Node {
  id: number;
  /** Its last key, which is `*` for a wildcard. */
  key: string;
  keys: readonly string[];
  parent: Node | undefined;
  /** How many wildcards its path has. */
  wildcards: number;
  /** Its key as written in the rules. An implied parent has none. */
  written: string | undefined;
  field: Field;
  /** The declared children by key, `*` included. */
  declared: Map<string, Node> | undefined;
  /** Those of them that are checked. A scene leaves the others to references. */
  children: Node[];
  hidden: boolean;
  /** Messages that have been looked up, by use. */
  wordings: Map<Use, Wording> | undefined;
  lastWording: Wording | undefined;
}

/** Where a reference points. */
export interface Reference {
  keys: readonly string[];
  /** The deepest node on its way in this plan. */
  node: Node;
  /** The rules of the field that it names, if that is declared. */
  field: Field | undefined;
}

/** All that is settled about a schema. The engines only carry it out. */
export interface Plan {
  definition: Definition;
  root: Node;
  /** Every node, parents first. */
  nodes: Node[];
  references: Map<string, Reference>;
}
