/** @import { Run } from '../contender.js' */
import { schema } from '@org/validate';
import * as rules from '../rules.js';

/** @type {(s: { validate: Run }) => Run} */
const parser = (s) => (input) => s.validate(input);

/** @param {{ ok: boolean, data?: unknown }} result */
export const data = (result) => (result.ok ? result.data : undefined);
/** @param {{ errors: { issues: { message: string }[] } }} result */
export const messages = (result) => result.errors.issues.map((issue) => issue.message);
export const flat = () => parser(schema(rules.flat));
export const booking = () => parser(schema(rules.booking));
export const order = () => parser(schema(rules.order));
/** @param {string} [site] */
export const signup = (site) => parser(schema(rules.signup(site)));
/** @returns {Run} */
export function is() {
  const s = schema(rules.flat);
  return (input) => s.is(input);
}
