import * as s from '../zod-schemas.js';

export { data, messages } from '../zod-schemas.js';
export const flat = () => s.parser(s.flat());
export const is = () => s.guard(s.flat());
export const order = () => s.parser(s.order());
/** @param {string} [site] */
export const signup = (site) => s.parser(s.signup(site));
export const booking = () => s.parser(s.booking());
