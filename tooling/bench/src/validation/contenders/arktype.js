/** @import { Run } from '../contender.js' */
import { type } from 'arktype';
import { bookingRules, SKU, USERNAME } from '../spec.js';

/** @param {unknown} result */
export const data = (result) => (result instanceof type.errors ? undefined : result);
/** @param {import("arktype").ArkErrors} result */
export const messages = (result) => result.issues.map((issue) => issue.message);

/** @param {{ '+'?: 'delete' }} strip */
const flatSchema = (strip) =>
  type({
    ...strip,
    id: 'number',
    name: 'string',
    bio: 'string',
    score: 'number',
    rank: 'number',
    active: 'boolean',
    admin: 'boolean',
    address: { ...strip, city: 'string', floor: 'number', verified: 'boolean' },
  });

export const flat = () => flatSchema({ '+': 'delete' });
/** @type {() => Run} */
export const is = () => {
  const schema = flatSchema({});
  return (input) => schema.allows(input);
};

export const signup = (site = 'website') =>
  type({
    '+': 'delete',
    email: type('string')
      .pipe((s) => s.trim().toLowerCase())
      .to('string.email'),
    username: type('3 <= string <= 20').matching(USERNAME),
    age: type('string.integer.parse').to('18 <= number <= 120'),
    [/** @type {'website?'} */ (`${site}?`)]: 'string.url',
    id: 'string.uuid',
    plan: "'free' | 'pro' | 'team'",
    birthday: 'string.date.iso.date',
    terms: type("'on' | 'off'").pipe((s) => s === 'on'),
  });

export const order = () =>
  type({
    '+': 'delete',
    id: 'number.integer',
    customer: { '+': 'delete', name: 'string', vip: 'boolean' },
    items: type({ '+': 'delete', sku: SKU, qty: 'number.integer >= 1', price: 'number >= 0' }).array(),
  });

export const booking = () =>
  type({
    '+': 'delete',
    guest: '2 <= string <= 40',
    email: 'string.email',
    checkIn: 'string.date.iso.date',
    checkOut: 'string.date.iso.date',
    adults: '1 <= number.integer <= 8',
    'beds?': 'number.integer >= 1',
    payment: "'card' | 'invoice'",
    'company?': 'string <= 40',
    'notes?': 'string <= 200',
  })
    .narrow(bookingRules.staysANight)
    .narrow(bookingRules.fillsItsBeds)
    .narrow(bookingRules.namesItsPayer);
