import type { CustomFilter } from '@org/filter/internal';
import type { CustomValidator } from '../rules/custom.js';
import type { SchemaOptions } from '../schema/options.js';
import type { CheckedRules } from './checked.js';
import type { Drafted } from './inline.js';
import type { FieldRules } from './rules.js';
import type { FiltersGiving, RulesNamed } from './vocabulary.js';

type IsMap<Rules> = [Rules] extends [FieldRules] ? false : true;

/**
 * `Rules` is `never` for as long as an inline function waits for the types of its parameters. The last `unknown` is never
 * reached. It hides the draft from the checker's search for the expected type of each rule string, which would double the cost.
 */
export type DraftArgument<Rules, Draft, Locals, Stop> = [Rules] extends [never]
  ? [Draft] extends [Draft]
    ? Drafted<Draft, Locals, Stop>
    : unknown
  : never;

export type RulesArgument<Rules, Draft, Locals = never, Stop = 'field'> =
  CheckedRules<Rules, Locals, IsMap<Rules>> | DraftArgument<Rules, Draft, Locals, Stop>;

/** The local rules and filters, as far as they are known before the types of their parameters are. */
export type LocalsNamed<Validators, Filters extends string> =
  RulesNamed<Validators> | FiltersGiving<Record<Filters, unknown>>;

/** What the rules depend on is inferred on its own, since `Options` as a whole waits for the functions in it. */
export type OptionsArgument<Options, Validators extends string, Filters extends string, Stop> = Options & {
  validators?: Readonly<Record<Validators, CustomValidator>> | undefined;
  customFilters?: Readonly<Record<Filters, CustomFilter>> | undefined;
  stopOnError?: Stop | undefined;
  // Repeated, so that a message function gets the type of its parameter.
  messages?: SchemaOptions['messages'];
  locale?: SchemaOptions['locale'];
} & { [Name in Exclude<keyof Options, keyof SchemaOptions>]: never };
