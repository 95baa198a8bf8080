import { normalizeName } from '@org/goutil/internal';
import { caseFilters } from './case.js';
import { conversionFilters } from './conversion.js';
import { dateFilters } from './date.js';
import type { FilterDefinition } from './definition.js';
import { encodingFilters } from './encoding.js';
import { arrayFilters } from './list.js';
import { textFilters } from './text.js';
import { trimFilters } from './trim.js';

const families = [
  conversionFilters,
  trimFilters,
  textFilters,
  caseFilters,
  encodingFilters,
  arrayFilters,
  dateFilters,
] as const;

/** The union of all definitions, with their literal names and outputs. */
export type BuiltInFilter = (typeof families)[number][number];

/** Every built-in filter, in the order of the docs. */
export const builtInFilters: readonly FilterDefinition[] = /* @__PURE__ */ families.flat();

/** The first name of a filter, then its aliases. */
export function namesOf({ name, aliases = [] }: FilterDefinition): string[] {
  return [name, ...aliases];
}

let byName: Map<string, FilterDefinition> | undefined;

/** The built-in filter that has this name or alias, as `normalizeName` spells it. */
export function findFilter(normalizedName: string): FilterDefinition | undefined {
  byName ??= new Map(builtInFilters.flatMap((filter) => namesOf(filter).map((name) => [normalizeName(name), filter])));
  return byName.get(normalizedName);
}
