/** @import { Build, Contender, Input } from './contender.js' */
import * as inputs from './inputs.js';
import { seeded } from './random.js';

/** @typedef {'flat' | 'flatClean' | 'flatMixed' | 'signup' | 'invalid' | 'order' | 'booking' | 'is' | 'cold'} WorkloadName */
/** @typedef {{ input: Input, expected?: Input }} Case */
/**
 * @typedef {object} Workload
 * @property {WorkloadName} schema what a contender builds, unless it has something of the workload's own name
 * @property {() => Case} make
 * @property {Input[]} [nearMisses] changes, by path, that every contender has to reject
 * @property {number} [perPass] inputs in one timed pass, if not all
 */

export const POOL = 1024;

const flatMisses = [
  { id: 'x' },
  { name: 1 },
  { bio: undefined },
  { score: {} },
  { active: 'x' },
  { 'address.city': 1 },
  { address: undefined },
];
const signupMisses = [
  { email: 'nobody' },
  { email: undefined },
  { username: 'ab' },
  { username: 'a'.repeat(21) },
  { username: 'a b c' },
  { age: '17' },
  { age: '121' },
  { age: 'abc' },
  { age: '20.5' },
  { website: 'not a url' },
  { id: 'abc' },
  { plan: 'gold' },
  { birthday: 'yesterday' },
  { terms: 'maybe' },
];
const orderMisses = [
  { 'items.99.sku': 'abc' },
  { 'items.99.qty': 1.5 },
  { 'items.99.qty': 0 },
  { 'items.0.price': -1 },
  { 'customer.name': 1 },
  { items: 1 },
];
const bookingMisses = [
  { checkIn: '2032-03-31', checkOut: '2032-03-31' },
  { checkOut: '2031-12-31' },
  { checkIn: '2032-01-32' },
  { adults: 2, beds: 3 },
  { payment: 'invoice', company: undefined },
  { notes: 'a'.repeat(201) },
  { guest: 'a' },
  { email: 'nobody' },
  { adults: 9 },
];

/** @type {Record<WorkloadName, Workload>} */
export const workloads = {
  flat: { schema: 'flat', make: inputs.flat, nearMisses: flatMisses },
  flatClean: { schema: 'flat', make: inputs.flatClean },
  flatMixed: { schema: 'flat', make: inputs.flatMixed },
  signup: { schema: 'signup', make: inputs.signup, nearMisses: signupMisses },
  invalid: { schema: 'signup', make: inputs.invalid },
  order: { schema: 'order', make: inputs.order, nearMisses: orderMisses, perPass: 16 },
  booking: { schema: 'booking', make: inputs.booking, nearMisses: bookingMisses },
  is: { schema: 'is', make: inputs.flatClean, nearMisses: flatMisses },
  cold: { schema: 'signup', make: () => inputs.signup(false), perPass: 8 },
};

export const workloadNames = /** @type {WorkloadName[]} */ (Object.keys(workloads));

/** @type {(contender: Contender, name: WorkloadName) => Build | undefined} */
export const builderOf = (contender, name) => contender[name] ?? contender[workloads[name].schema];

/** @type {<T>(value: T) => T} Real input comes from JSON.parse, which decides the objects' shapes. */
export const viaJson = (value) => JSON.parse(JSON.stringify(value));

/** @type {(name: WorkloadName) => Case[]} */
export const casesOf = (name) => seeded(1, () => Array.from({ length: POOL }, () => viaJson(workloads[name].make())));
