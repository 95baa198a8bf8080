// Plumbing for @org/validate. It carries no compatibility promise.
export { type BuiltInFilter, builtInFilters, findFilter } from './filters/built-in.js';
export { addFilter, addFilters, type CustomFilter, customFilters } from './filters/custom.js';
export type { Expectation, FilterDefinition } from './filters/definition.js';
export { FilterError } from './filters/filter-error.js';
export type { CustomFilters, FilterOutput } from './types/rule-string.js';
