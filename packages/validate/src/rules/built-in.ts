import { normalizeName } from '@org/goutil/internal';
import { codeRules } from './codes.js';
import { crossFieldRules } from './cross-field.js';
import { dateRules } from './dates.js';
import type { Rule } from './definition.js';
import { fileRules } from './files.js';
import { networkRules } from './network.js';
import { numberRules } from './numbers.js';
import { pathRules } from './paths.js';
import { presenceRules } from './presence.js';
import { sizeRules } from './size.js';
import { spellingsOf } from './spellings.js';
import { textRules } from './text.js';
import { typeRules } from './types.js';
import { valueRules } from './values.js';

/** The built-in rules by family, in the order of the docs. */
export const families = {
  Presence: presenceRules,
  Types: typeRules,
  Size: sizeRules,
  Numbers: numberRules,
  Values: valueRules,
  'Cross-field': crossFieldRules,
  Text: textRules,
  Network: networkRules,
  Codes: codeRules,
  Dates: dateRules,
  Paths: pathRules,
  Files: fileRules,
} as const;

/** The union of the built-in rules, each with its literal name and message variants. */
export type BuiltInRule = (typeof families)[keyof typeof families][number];

export function builtInRules(): Rule[] {
  return Object.values<readonly Rule[]>(families).flat();
}

let bySpelling: Map<string, Rule> | undefined;

export function findRule(name: string): Rule | undefined {
  // A later entry wins, so `isNumber`, the alias of `num`, wins over `number` with `is` in front.
  bySpelling ??= new Map(builtInRules().flatMap((rule) => spellingsOf(rule).map((spelling) => [spelling, rule])));
  return bySpelling.get(normalizeName(name));
}
