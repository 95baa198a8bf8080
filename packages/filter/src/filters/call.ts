import type { Expectation, FilterDefinition, OutputTypes } from './definition.js';
import { FilterError } from './filter-error.js';

const WANTED: Record<Expectation, string> = {
  string: 'text',
  int: 'an integer',
  uint: 'an integer from 0 up',
  int64: 'a 64-bit integer',
  number: 'a number',
  bool: 'true or false',
  scalar: 'text, a number or a boolean',
  array: 'a list',
  strings: 'a list of text',
  ints: 'a list of integers',
  date: 'a date',
  urlEncoded: 'URL-encoded text',
  wellFormed: 'well-formed text',
  email: 'an email address',
};

/** Why a built-in filter failed. It never echoes the value. */
export function failureMessage(definition: FilterDefinition, subject = 'The value'): string {
  return `${subject} must be ${WANTED[definition.expects]} for the filter ${definition.name}.`;
}

/** Runs a filter on behalf of its public function. */
export function call<Definition extends FilterDefinition>(
  definition: Definition,
  value: unknown,
  ...args: unknown[]
): OutputTypes[Definition['output']] {
  // Only text counts as an argument, so that the index which `list.map(trim)` passes does no harm.
  const result = definition.build(args.filter((arg) => typeof arg === 'string'))(value);
  if (result === undefined) throw new FilterError(failureMessage(definition), { filter: definition.name });
  return result as OutputTypes[Definition['output']];
}
