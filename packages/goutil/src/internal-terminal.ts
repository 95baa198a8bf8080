// Plumbing for the terminal packages. It carries no compatibility promise.
export * from './host/errors.js';
export * from './host/io.js';
export * from './host/shared-state.js';
export * from './host/standard-schema.js';
export * from './values/case.js';
export * from './values/convert.js';
export { writeKey } from './values/path.js';
export * from './values/suggest.js';
