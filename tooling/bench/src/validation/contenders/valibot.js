/** @import { Run } from '../contender.js' */
import * as v from 'valibot';
import { bookingRules, PAYMENTS, PLANS, SKU, USERNAME } from '../spec.js';

/** @param {v.SafeParseResult<v.GenericSchema>} result */
export const data = (result) => (result.success ? result.output : undefined);
/** @param {{ issues: v.GenericIssue[] }} result */
export const messages = (result) => result.issues.map((issue) => issue.message);
/** @type {(schema: v.GenericSchema) => Run} */
const parser = (schema) => (input) => v.safeParse(schema, input);

const flatSchema = () =>
  v.object({
    id: v.number(),
    name: v.string(),
    bio: v.string(),
    score: v.number(),
    rank: v.number(),
    active: v.boolean(),
    admin: v.boolean(),
    address: v.object({ city: v.string(), floor: v.number(), verified: v.boolean() }),
  });

export const flat = () => parser(flatSchema());
/** @type {() => Run} */
export const is = () => {
  const schema = flatSchema();
  return (input) => v.is(schema, input);
};

export const signup = (site = 'website') =>
  parser(
    v.object({
      email: v.pipe(v.string(), v.trim(), v.toLowerCase(), v.email()),
      username: v.pipe(v.string(), v.minLength(3), v.maxLength(20), v.regex(USERNAME)),
      age: v.pipe(v.string(), v.toNumber(), v.integer(), v.minValue(18), v.maxValue(120)),
      [site]: v.optional(v.pipe(v.string(), v.url())),
      id: v.pipe(v.string(), v.uuid()),
      plan: v.picklist(PLANS),
      birthday: v.pipe(v.string(), v.isoDate()),
      terms: v.pipe(v.string(), v.parseBoolean()),
    }),
  );

export const order = () =>
  parser(
    v.object({
      id: v.pipe(v.number(), v.integer()),
      customer: v.object({ name: v.string(), vip: v.boolean() }),
      items: v.array(
        v.object({
          sku: v.pipe(v.string(), v.regex(SKU)),
          qty: v.pipe(v.number(), v.integer(), v.minValue(1)),
          price: v.pipe(v.number(), v.minValue(0)),
        }),
      ),
    }),
  );

export const booking = () =>
  parser(
    v.pipe(
      v.object({
        guest: v.pipe(v.string(), v.minLength(2), v.maxLength(40)),
        email: v.pipe(v.string(), v.email()),
        checkIn: v.pipe(v.string(), v.isoDate()),
        checkOut: v.pipe(v.string(), v.isoDate()),
        adults: v.pipe(v.number(), v.integer(), v.minValue(1), v.maxValue(8)),
        beds: v.optional(v.pipe(v.number(), v.integer(), v.minValue(1))),
        payment: v.picklist(PAYMENTS),
        company: v.optional(v.pipe(v.string(), v.maxLength(40))),
        notes: v.optional(v.pipe(v.string(), v.maxLength(200))),
      }),
      v.check((value) => bookingRules.staysANight(value)),
      v.check((value) => bookingRules.fillsItsBeds(value)),
      v.check((value) => bookingRules.namesItsPayer(value)),
    ),
  );
