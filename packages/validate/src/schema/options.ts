import type { CustomFilter } from '@org/filter/internal';
import { DefinitionError, didYouMean } from '@org/goutil/internal';
import type { LabelMap, Locale, MessageMap } from '../messages/locale.js';
import type { CustomValidator } from '../rules/custom.js';
import { isObject } from '../values/kinds.js';

/** The second argument of `schema()`. */
export interface SchemaOptions {
  /** Type rules do not convert. Filters still do. */
  strict?: boolean | undefined;
  /** `'field'` (the default) reports the first failure of each field, `true` the first of all, `false` every one. */
  stopOnError?: boolean | 'field' | undefined;
  /** With `false`, `null` and blank text are checked like any value. */
  skipOnEmpty?: boolean | undefined;
  /** A field is required unless it has a presence rule or a default. */
  requiredByDefault?: boolean | undefined;
  /** What becomes of keys that are not declared. By default they are stripped. */
  unknown?: 'strip' | 'keep' | 'reject' | undefined;
  /** Named lists of paths, for `scene()`. */
  scenes?: Readonly<Record<string, readonly string[]>> | undefined;
  messages?: MessageMap | undefined;
  labels?: LabelMap | undefined;
  locale?: Locale | undefined;
  /** Rules for this schema alone. */
  validators?: Readonly<Record<string, CustomValidator>> | undefined;
  /** Filters for this schema alone. */
  customFilters?: Readonly<Record<string, CustomFilter>> | undefined;
  /** Checking stops at this many issues, by default 1000. */
  maxErrors?: number | undefined;
  /** When to generate code, where the host allows it. By default once the schema is hot. */
  compile?: 'auto' | 'always' | 'never' | undefined;
}

type Expectation = [fits: (value: unknown) => boolean, wanted: string];

function oneOf(...values: unknown[]): Expectation {
  return [(value) => values.includes(value), `one of ${values.map((value) => JSON.stringify(value)).join(', ')}`];
}

const flag = oneOf(true, false);
const map: Expectation = [isObject, 'an object'];

const EXPECTED: Record<keyof SchemaOptions, Expectation> = {
  strict: flag,
  stopOnError: oneOf('field', true, false),
  skipOnEmpty: flag,
  requiredByDefault: flag,
  unknown: oneOf('strip', 'keep', 'reject'),
  scenes: map,
  messages: map,
  labels: map,
  locale: [
    (value) => isObject(value) && isObject(value.messages),
    'a locale, such as zhCN from @org/validate/locales/zh-CN',
  ],
  validators: map,
  customFilters: map,
  maxErrors: [
    (value) => (Number.isInteger(value) || value === Number.POSITIVE_INFINITY) && (value as number) > 0,
    'a whole number from 1 up',
  ],
  compile: oneOf('auto', 'always', 'never'),
};

export const OPTION_NAMES = /* @__PURE__ */ Object.keys(EXPECTED);

/** Throws for an option that does not exist or has a value that it cannot have. */
export function checkOptions(options: SchemaOptions, names: readonly string[] = OPTION_NAMES): void {
  if (!isObject(options)) throw new DefinitionError('The options must be an object.');
  for (const [option, value] of Object.entries(options)) {
    if (!names.includes(option))
      throw new DefinitionError(`There is no option "${option}".${didYouMean(option, names)}`, { option });
    const [fits, wanted] = EXPECTED[option as keyof SchemaOptions];
    if (value !== undefined && !fits(value))
      throw new DefinitionError(`Option "${option}" must be ${wanted}.`, { option });
  }
}
