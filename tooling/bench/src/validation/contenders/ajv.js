// Strips in place, so inputs with unknown keys are copied first; `flatClean` and `order` return the input itself.
/** @import { Input, Run } from '../contender.js' */
import { Ajv } from 'ajv';
import addFormats from 'ajv-formats';
import { copyFlat, PAYMENTS, PLANS, preclean, SKU, USERNAME } from '../spec.js';

export { data, messages } from '../error-list.js';

/** @type {Ajv | undefined} */
let shared;
function ajv() {
  shared ??= addFormats.default(new Ajv({ allErrors: true, removeAdditional: 'all' }));
  return shared;
}

/** @type {(properties: object, optional?: string) => object} */
const object = (properties, optional) => ({
  type: 'object',
  properties,
  required: Object.keys(properties).filter((k) => k !== optional),
});
const [string, number, boolean] = [{ type: 'string' }, { type: 'number' }, { type: 'boolean' }];

/**
 * @param {object} schema
 * @param {(input: Input) => Input} prepare
 * @returns {Run}
 */
function parser(schema, prepare = (input) => input) {
  const check = ajv().compile(schema);
  return (input) => {
    const value = prepare(input);
    return check(value) ? value : check.errors;
  };
}

const flatSchema = () =>
  object({
    id: number,
    name: string,
    bio: string,
    score: number,
    rank: number,
    active: boolean,
    admin: boolean,
    address: object({ city: string, floor: number, verified: boolean }),
  });

export const flat = () => parser(flatSchema(), copyFlat);
export const flatClean = () => parser(flatSchema());
export const is = () => new Ajv().compile(flatSchema());

export const signup = (site = 'website') =>
  parser(
    object(
      {
        email: { type: 'string', format: 'email' },
        username: { type: 'string', minLength: 3, maxLength: 20, pattern: USERNAME.source },
        age: { type: 'integer', minimum: 18, maximum: 120 },
        [site]: { type: 'string', format: 'uri' },
        id: { type: 'string', format: 'uuid' },
        plan: { enum: PLANS },
        birthday: { type: 'string', format: 'date' },
        terms: boolean,
      },
      site,
    ),
    preclean,
  );

export const order = () =>
  parser(
    object({
      id: { type: 'integer' },
      customer: object({ name: string, vip: boolean }),
      items: {
        type: 'array',
        items: object({
          sku: { type: 'string', pattern: SKU.source },
          qty: { type: 'integer', minimum: 1 },
          price: { type: 'number', minimum: 0 },
        }),
      },
    }),
  );

/** @returns {Run} */
export function booking() {
  // `removeAdditional: 'all'` would also strip by the properties of `if`, so this schema has an instance of its own.
  const check = addFormats.default(new Ajv({ allErrors: true, removeAdditional: true, $data: true })).compile({
    type: 'object',
    additionalProperties: false,
    required: ['guest', 'email', 'checkIn', 'checkOut', 'adults', 'payment'],
    properties: {
      guest: { type: 'string', minLength: 2, maxLength: 40 },
      email: { type: 'string', format: 'email' },
      checkIn: { type: 'string', format: 'date' },
      checkOut: { type: 'string', format: 'date', formatExclusiveMinimum: { $data: '1/checkIn' } },
      adults: { type: 'integer', minimum: 1, maximum: 8 },
      beds: { type: 'integer', minimum: 1, maximum: { $data: '1/adults' } },
      payment: { enum: PAYMENTS },
      company: { type: 'string', maxLength: 40 },
      notes: { type: 'string', maxLength: 200 },
    },
    if: { properties: { payment: { const: 'card' } } },
    else: { required: ['company'] },
  });
  return (input) => (check(input) ? input : check.errors);
}
