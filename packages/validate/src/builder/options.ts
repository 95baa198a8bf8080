import { DefinitionError } from '@org/goutil/internal';
import type { CallOptions } from '../engine/run.js';
import { mistake } from '../rules/arguments.js';
import { type CustomValidator, validatorRule } from '../rules/custom.js';
import { customFilterRule } from '../rules/filters.js';
import { checkOptions, OPTION_NAMES, type SchemaOptions } from '../schema/options.js';
import { isObject } from '../values/kinds.js';

/** The second argument of `new Validation()`. */
export interface ValidationOptions extends SchemaOptions, CallOptions {
  /** After a success, writes the cleaned values back to the data. */
  updateSource?: boolean | undefined;
}

/** Throws for a mistake in the options, which would else show only when no plan is remembered. */
export function checkValidationOptions(options: ValidationOptions, further: readonly string[] = []): void {
  if (!isObject(options)) mistake('The options must be an object.');
  const { context: _, updateSource, ...rest }: ValidationOptions = options;
  if (updateSource !== undefined && typeof updateSource !== 'boolean') {
    throw new DefinitionError('Option "updateSource" must be one of true, false.', { option: 'updateSource' });
  }
  checkOptions(rest, [...OPTION_NAMES, 'context', 'updateSource', ...further]);
  for (const [name, validator] of Object.entries<CustomValidator>(rest.validators ?? {}))
    validatorRule(name, validator);
  for (const [name, filter] of Object.entries(rest.customFilters ?? {})) customFilterRule(name, filter);
}
