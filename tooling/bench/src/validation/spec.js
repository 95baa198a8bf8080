// What every contender's schemas have in common.
/** @import { Input } from './contender.js' */

export const USERNAME = /^[a-z0-9_]+$/;
export const SKU = /^[A-Z]{3}-\d{5}$/;
export const PLANS = /** @type {const} */ (['free', 'pro', 'team']);
export const PAYMENTS = /** @type {const} */ (['card', 'invoice']);

/**
 * Protects the input from libraries that change it. They run about three times slower on a copy made by a spread.
 * @type {(input: unknown) => Input}
 */
export const copy = (input) => Object.assign({}, input);

/** @param {Input} input */
export function copyFlat(input) {
  const out = copy(input);
  if (input.address) out.address = copy(input.address);
  return out;
}

/**
 * Trims, lower-cases and converts a signup for libraries that cannot.
 * @param {Input} input
 */
export function preclean(input) {
  /** @type {Input} */
  const out = {
    email: typeof input.email === 'string' ? input.email.trim().toLowerCase() : input.email,
    username: input.username,
    age: typeof input.age === 'string' ? Number(input.age) : input.age,
    id: input.id,
    plan: input.plan,
    birthday: input.birthday,
    terms: input.terms === 'on' ? true : input.terms === 'off' ? false : input.terms,
  };
  if (input.website !== undefined) out.website = input.website;
  return out;
}

/**
 * A booking's cross-field rules, for libraries that take them as functions.
 * @type {Record<'staysANight' | 'fillsItsBeds' | 'namesItsPayer', (booking: Booking) => boolean>}
 * @typedef {{ checkIn: string, checkOut: string, adults: number, beds?: number, payment: string, company?: string }} Booking
 */
export const bookingRules = {
  staysANight: ({ checkIn, checkOut }) => checkOut > checkIn,
  fillsItsBeds: ({ adults, beds }) => beds === undefined || beds <= adults,
  namesItsPayer: ({ payment, company }) => payment !== 'invoice' || company !== undefined,
};
