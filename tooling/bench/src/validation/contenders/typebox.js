// Only Check is compiled. Clean (in place) and Errors are interpreted.
/** @import { Input, Run } from '../contender.js' */

import { Compile } from 'typebox/compile';
import * as T from 'typebox/type';
import { copyFlat, PLANS, preclean, SKU, USERNAME } from '../spec.js';

export { data, messages } from '../error-list.js';

/**
 * @param {T.TSchema} schema
 * @param {(input: Input) => Input} prepare
 * @returns {Run}
 */
function cleaner(schema, prepare = (input) => input) {
  const c = Compile(schema);
  return (input) => (c.Check(input) ? c.Clean(prepare(input)) : c.Errors(input));
}

const flatSchema = () =>
  T.Object({
    id: T.Number(),
    name: T.String(),
    bio: T.String(),
    score: T.Number(),
    rank: T.Number(),
    active: T.Boolean(),
    admin: T.Boolean(),
    address: T.Object({ city: T.String(), floor: T.Number(), verified: T.Boolean() }),
  });

export const flat = () => cleaner(flatSchema(), copyFlat);
export const flatClean = () => cleaner(flatSchema());
/** @type {() => Run} */
export const is = () => {
  const c = Compile(flatSchema());
  return (input) => c.Check(input);
};

/** @returns {Run} */
export function signup(site = 'website') {
  const c = Compile(
    T.Object({
      email: T.String({ format: 'email' }),
      username: T.String({ minLength: 3, maxLength: 20, pattern: USERNAME.source }),
      age: T.Integer({ minimum: 18, maximum: 120 }),
      [site]: T.Optional(T.String({ format: 'url' })),
      id: T.String({ format: 'uuid' }),
      plan: T.Enum(PLANS),
      birthday: T.String({ format: 'date' }),
      terms: T.Boolean(),
    }),
  );
  return (input) => {
    const value = preclean(input);
    return c.Check(value) ? value : c.Errors(value);
  };
}

export const order = () =>
  cleaner(
    T.Object({
      id: T.Integer(),
      customer: T.Object({ name: T.String(), vip: T.Boolean() }),
      items: T.Array(
        T.Object({
          sku: T.String({ pattern: SKU.source }),
          qty: T.Integer({ minimum: 1 }),
          price: T.Number({ minimum: 0 }),
        }),
      ),
    }),
  );
