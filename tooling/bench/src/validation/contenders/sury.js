import * as S from 'sury';
import { PLANS, SKU, USERNAME } from '../spec.js';

export const traits = { firstErrorOnly: true };
/** @param {{ success: boolean, value?: unknown }} result */
export const data = (result) => (result.success ? result.value : undefined);
/** @param {{ error: Error }} result */
export const messages = (result) => [result.error.message];

const flatSchema = () =>
  S.schema({
    id: S.number,
    name: S.string,
    bio: S.string,
    score: S.number,
    rank: S.number,
    active: S.boolean,
    admin: S.boolean,
    address: { city: S.string, floor: S.number, verified: S.boolean },
  });
/** @param {string} text */
const same = (text) => text;

export const flat = () => S.parseAsResult(flatSchema());
export const is = () => S.isInput(flatSchema());

export const signup = (site = 'website') =>
  S.parseAsResult(
    S.schema({
      email: S.string.with(S.to, S.email, { decode: (s) => s.trim().toLowerCase(), encode: same }),
      username: S.string.with(S.minLength, 3).with(S.maxLength, 20).with(S.pattern, USERNAME),
      age: S.string.with(S.to, S.int32.with(S.gte, 18).with(S.lte, 120)),
      [site]: S.optional(S.httpUrl),
      id: S.uuid,
      plan: S.union(PLANS),
      birthday: S.isoDate,
      terms: S.string.with(S.to, S.boolean, {
        decode: (s) => (s === 'on' ? true : s === 'off' ? false : s),
        encode: String,
      }),
    }),
  );

export const order = () =>
  S.parseAsResult(
    S.schema({
      id: S.integer,
      customer: { name: S.string, vip: S.boolean },
      items: S.array(
        S.schema({ sku: S.string.with(S.pattern, SKU), qty: S.integer.with(S.gte, 1), price: S.number.with(S.gte, 0) }),
      ),
    }),
  );
