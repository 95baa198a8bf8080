import * as z from 'zod';
import * as s from '../zod-schemas.js';

/** @param {z.ZodType} schema */
const compile = (schema) => z.compile(schema, { strict: true }); // strict: throw rather than silently not compile

export { data, messages } from '../zod-schemas.js';
export const flat = () => s.parser(compile(s.flat()));
export const is = () => s.guard(compile(s.flat()));
export const order = () => s.parser(compile(s.order()));
/** @param {string} [site] */
export const signup = (site) => s.parser(compile(s.signup(site)));
export const booking = () => s.parser(compile(s.booking()));
