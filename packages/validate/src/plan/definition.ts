import type { CheckFunction } from '../engine/user-code.js';
import type { LabelMap, Locale, MessageMap } from '../messages/locale.js';
import type { Vocabulary } from './vocabulary.js';

/** The options of a schema, with every default filled in. */
export interface Settings {
  strict: boolean;
  stopOnError: boolean | 'field';
  skipOnEmpty: boolean;
  requiredByDefault: boolean;
  unknown: 'strip' | 'keep' | 'reject';
  maxErrors: number;
  compile: 'auto' | 'always' | 'never';
  scenes: Readonly<Record<string, readonly string[]>> | undefined;
  messages: MessageMap | undefined;
  labels: LabelMap | undefined;
  locale: Locale | undefined;
}

/** One key of the rules. */
export interface Entry {
  key: string;
  /** As the user wrote them. `undefined` stands for an implied parent. */
  rules: unknown;
  /** `partial()` added `sometimes`. */
  sometimes?: boolean;
}

/** What a plan is made from. Deriving a schema means changing this and planning anew. */
export interface Definition {
  /** The fields of a schema of keys or of a list. */
  entries?: readonly Entry[] | undefined;
  /** The rules of a schema of one value. */
  value?: unknown;
  /** The root takes empty values as they are, since its rules hand them to other schemas. */
  delegates?: boolean;
  /** The root reads a flat record as a form. */
  readsForm?: boolean;
  /** Checks of the whole. */
  checks?: readonly CheckFunction[] | undefined;
  /** The paths of the scene at hand, as lists of keys. */
  only?: readonly (readonly string[])[] | undefined;
  /** References may name fields that are not declared. */
  looseReferences?: boolean;
  /** Gives `passed` the shape of the output, where the root's rules would have changed it. */
  shapePassed?(passed: object): object;
  settings: Settings;
  vocabulary: Vocabulary;
}
