// Strips and converts in place, so inputs it would change are copied first; `flatClean` and `order` return the input itself.
/** @import { Input, Run } from '../contender.js' */
/** @import { ValidationSchema } from 'fastest-validator' */
import fastestValidator from 'fastest-validator';
import { copy, copyFlat, PLANS, SKU, USERNAME } from '../spec.js';

export { data, messages } from '../error-list.js';

// Its types declare a `default` property that the CommonJS module does not have.
const Validator = /** @type {typeof fastestValidator.default} */ (/** @type {unknown} */ (fastestValidator));

/** @type {InstanceType<typeof Validator> | undefined} */
let shared;
/** @param {ValidationSchema} schema */
function compile(schema) {
  shared ??= new Validator();
  return shared.compile(schema);
}

/** @type {(props: object, strict: 'remove' | false) => object} */
const object = (props, strict) => ({ type: 'object', strict, props });

/**
 * @param {ValidationSchema} schema
 * @param {(input: Input) => Input} prepare
 * @returns {Run}
 */
function parser(schema, prepare = (input) => input) {
  const check = compile(schema);
  return (input) => {
    const value = prepare(input);
    const result = check(value);
    return result === true ? value : result;
  };
}

/** @param {'remove' | false} strict */
const flatSchema = (strict) => ({
  $$strict: strict,
  id: 'number',
  name: 'string',
  bio: 'string',
  score: 'number',
  rank: 'number',
  active: 'boolean',
  admin: 'boolean',
  address: object({ city: 'string', floor: 'number', verified: 'boolean' }, strict),
});

export const flat = () => parser(flatSchema('remove'), copyFlat);
export const flatClean = () => parser(flatSchema('remove'));
/** @type {() => Run} */
export const is = () => {
  const check = compile(flatSchema(false));
  return (input) => check(input) === true;
};

export const signup = (site = 'website') =>
  parser(
    {
      $$strict: 'remove',
      email: { type: 'email', normalize: true, mode: 'precise' },
      username: { type: 'string', min: 3, max: 20, pattern: USERNAME },
      age: { type: 'number', convert: true, integer: true, min: 18, max: 120 },
      [site]: { type: 'url', optional: true },
      id: 'uuid',
      plan: { type: 'enum', values: PLANS },
      birthday: { type: 'string', pattern: /^\d{4}-\d\d-\d\d$/ }, // its date rule would return a Date
      terms: { type: 'boolean', convert: true },
    },
    copy,
  );

export const order = () =>
  parser({
    $$strict: 'remove',
    id: 'number|integer',
    customer: object({ name: 'string', vip: 'boolean' }, 'remove'),
    items: {
      type: 'array',
      items: object(
        { sku: { type: 'string', pattern: SKU }, qty: 'number|integer|min:1', price: 'number|min:0' },
        'remove',
      ),
    },
  });
