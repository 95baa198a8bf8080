import { DefinitionError, normalizeName, sharedState } from '@org/goutil/internal';

/** A filter of your own. It returns the new value, or throws `FilterError` to fail. */
export type CustomFilter = {
  // A method, so that a filter may declare the narrower value that it expects.
  run(value: unknown, args: readonly string[]): unknown;
}['run'];

interface Entry {
  name: string;
  run: CustomFilter;
}

let registry: { byName: Map<string, Entry>; version: number } | undefined;

function openRegistry(): NonNullable<typeof registry> {
  registry ??= sharedState('filter.custom.v1', () => ({ byName: new Map(), version: 0 }));
  return registry;
}

/** The global custom filters by normalized name. `version` grows with each `addFilter`, for caches. */
export function customFilters(): { readonly byName: ReadonlyMap<string, Entry>; readonly version: number } {
  return openRegistry();
}

function checkFilter(name: string, run: CustomFilter): void {
  if (typeof name !== 'string' || normalizeName(name) === '' || /[\s|:]/.test(name)) {
    throw new DefinitionError(`"${String(name)}" cannot name a filter. Use text without spaces, "|" or ":".`);
  }
  if (typeof run !== 'function' || run.constructor.name === 'AsyncFunction') {
    throw new DefinitionError(`The filter "${name}" must be a function that is not async.`);
  }
}

/** Registers a filter for all rule strings that are parsed from now on. Its name wins over a built-in one. */
export function addFilter(name: string, filter: CustomFilter): void {
  checkFilter(name, filter);
  const state = openRegistry();
  state.byName.set(normalizeName(name), { name, run: filter });
  state.version++;
}

/** Registers several filters by name, or none if one of them is refused. */
export function addFilters(filters: Readonly<Record<string, CustomFilter>>): void {
  const entries = Object.entries(filters);
  for (const [name, filter] of entries) checkFilter(name, filter);
  for (const [name, filter] of entries) addFilter(name, filter);
}
