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

function sentence(subject: string, wanted: string, filter: string): string {
  return `${subject} must be ${wanted} for the filter ${filter}.`;
}

/** Why a built-in filter failed. It never echoes the value. */
export function failureMessage(definition: FilterDefinition, subject = 'The value'): string {
  return sentence(subject, WANTED[definition.expects], definition.name);
}

/** Throws the error of a filter's public function. */
export function refuse(filter: string, wanted: string): never {
  throw new FilterError(sentence('The value', wanted, filter), { filter });
}

/** Only text counts as an argument, so that the index which `list.map(trim)` passes does no harm. */
export function textArguments(...args: unknown[]): string[] {
  return args.filter((arg) => typeof arg === 'string');
}

/** Runs a filter on behalf of its public function. */
export function call<Definition extends FilterDefinition>(
  definition: Definition,
  value: unknown,
  ...args: unknown[]
): OutputTypes[Definition['output']] {
  const result = definition.build(textArguments(...args))(value);
  return (result ?? refuse(definition.name, WANTED[definition.expects])) as OutputTypes[Definition['output']];
}
