// A contender is one file in contenders/, with a function that builds each schema that it takes part with.
import { readdirSync } from 'node:fs';

/** @typedef {Record<string, unknown>} Input */
/** @typedef {(input: Input) => unknown} Run */
/** @typedef {(optionalField?: string) => Run} Build */
/**
 * @typedef {object} Reader
 * @property {(result: unknown) => unknown} data the output of a run, or undefined if it failed
 * @property {(result: unknown) => string[]} messages
 * @property {{ firstErrorOnly?: boolean, keepsUnknown?: boolean }} [traits]
 */
/** @typedef {Reader & Partial<Record<import('./workloads.js').WorkloadName, Build>>} Contender */

const folder = new URL('contenders/', import.meta.url);

export const NO_EVAL = 'product-no-eval';
export const contenders = [...readdirSync(folder).map((file) => file.replace(/\.js$/, '')), NO_EVAL].sort();

/** @param {string} name */
export const moduleOf = (name) => new URL(`${name === NO_EVAL ? 'product' : name}.js`, folder);

/** @param {string} name */
export const nodeFlagsOf = (name) => (name === NO_EVAL ? ['--disallow-code-generation-from-strings'] : []);

/** @param {string} name */
export const isPeer = (name) => !/^(hand|product)/.test(name);

/** @type {(name: string) => Promise<Contender>} */
export const loadContender = (name) => import(moduleOf(name).href);
