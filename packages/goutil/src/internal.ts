// Plumbing for @org/filter and @org/validate. It carries no compatibility promise, and needs no Node types.
export * from './host/errors.js';
export * from './host/shared-state.js';
export * from './rules/bounded-cache.js';
export * from './rules/syntax.js';
export type * from './rules/syntax-types.js';
export * from './values/case.js';
export * from './values/convert.js';
export * from './values/date.js';
export * from './values/path.js';
export type * from './values/path-types.js';
export * from './values/suggest.js';
