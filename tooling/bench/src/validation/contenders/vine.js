// Async only, and has no boolean-only check. Its formats go through `validator`; its dates through dayjs.
/** @import { Input, Run } from '../contender.js' */
import vine from '@vinejs/vine';
import { PLANS, SKU, USERNAME } from '../spec.js';

/** @param {[unknown, unknown]} result */
export const data = ([error, value]) => (error ? undefined : value);
/** @param {[{ messages: { message: string }[] }]} result */
export const messages = ([error]) => error.messages.map((error) => error.message);

/** @type {(fields: Record<string, import('@vinejs/vine/types').SchemaTypes>) => (input: Input) => Promise<unknown[]>} */
const parser = (fields) => {
  const validator = vine.create(fields);
  return (input) => validator.tryValidate(input);
};
const number = () => vine.number({ strict: true });
const boolean = () => vine.boolean({ strict: true });

export const flat = () =>
  parser({
    id: number(),
    name: vine.string(),
    bio: vine.string(),
    score: number(),
    rank: number(),
    active: boolean(),
    admin: boolean(),
    address: vine.object({ city: vine.string(), floor: number(), verified: boolean() }),
  });
/** @type {() => Run} */
export const is = () => {
  const run = flat();
  return async (input) => (await run(input))[0] === null;
};

export const signup = (site = 'website') =>
  parser({
    email: vine.string().trim().toLowerCase().email(),
    username: vine.string().minLength(3).maxLength(20).regex(USERNAME),
    age: vine.number().withoutDecimals().range([18, 120]),
    [site]: vine.string().url().optional(),
    id: vine.string().uuid(),
    plan: vine.enum(PLANS),
    birthday: vine.string().regex(/^\d{4}-\d\d-\d\d$/), // vine.date() would return a Date
    terms: vine.boolean(),
  });

export const order = () =>
  parser({
    id: number().withoutDecimals(),
    customer: vine.object({ name: vine.string(), vip: boolean() }),
    items: vine.array(
      vine.object({ sku: vine.string().regex(SKU), qty: number().withoutDecimals().min(1), price: number().min(0) }),
    ),
  });
