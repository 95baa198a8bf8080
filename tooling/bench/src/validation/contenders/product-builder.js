// A new `Validation` for each input, as a request handler would make it.
/** @import { Run } from '../contender.js' */
import { Validation } from '@org/validate';
import * as rules from '../rules.js';

/** @param {Validation} v */
export const data = (v) => (v.errors.empty() ? v.safeData() : undefined);
/** @param {Validation} v */
export const messages = (v) => v.errors.issues.map((issue) => issue.message);

/** @type {(site?: string) => Run} */
export const signup = (site) => (input) => {
  const v = new Validation(input).stringRules(rules.signup(site));
  v.validate();
  return v;
};
