import { BoundedCache } from '@org/goutil/internal';
import { customFilters } from '../filters/custom.js';
import { FilterError } from '../filters/filter-error.js';
import type { CheckedFilters, Filtered } from '../types/rule-string.js';
import { Failure, parseSteps, runSteps, type Step } from './steps.js';

/** A parsed rule string. It gives the filtered value, or throws `FilterError`. */
export type Pipeline<Rules extends string = string> = <Value>(value: Value) => Filtered<Rules, Value>;

function runOrThrow(steps: readonly Step[], value: unknown): unknown {
  const result = runSteps(steps, value);
  if (!(result instanceof Failure)) return result;
  if (!result.thrown) throw new FilterError(result.describe(), { filter: result.filter });
  result.thrown.filter ??= result.filter;
  throw result.thrown;
}

/** Parses a rule string such as `'trim|lower'` once, and gives the function that applies it. */
export function pipeline<const Rules extends string>(rules: CheckedFilters<Rules>): Pipeline<Rules> {
  const steps = parseSteps(rules as string);
  return ((value) => runOrThrow(steps, value)) as Pipeline<Rules>;
}

let parsed: { version: number; cache: BoundedCache<Step[]> } | undefined;

/** Runs a value through a rule string such as `'trim|int'`. Throws `FilterError` if a filter fails. */
export function apply<Value, const Rules extends string>(
  value: Value,
  rules: CheckedFilters<Rules>,
): Filtered<Rules, Value> {
  const { version } = customFilters();
  if (parsed?.version !== version) parsed = { version, cache: new BoundedCache(500) };
  return runOrThrow(parsed.cache.get(rules as string, parseSteps), value) as Filtered<Rules, Value>;
}
