// Types for @org/gcli. They carry no compatibility promise.
export type { CheckedField } from './types/checked.js';
export type { RulesOutput } from './types/functions.js';
