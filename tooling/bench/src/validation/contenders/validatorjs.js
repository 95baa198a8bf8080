// Gives a verdict only: no stripping, no conversion, and the rules are parsed on every call.
/** @import { Input, Run } from '../contender.js' */
import Validator from 'validatorjs';
import { preclean, SKU, USERNAME } from '../spec.js';

export const traits = { keepsUnknown: true };
/** @param {Validator.Validator<Input>} result */
export const data = (result) => (result.errorCount ? undefined : result.input);
/** @param {Validator.Validator<Input>} result */
export const messages = (result) => Object.values(result.errors.all()).flat();

/** @type {(rules: Validator.Rules, prepare?: (input: Input) => Input) => (input: Input) => Validator.Validator<Input>} */
const parser =
  (rules, prepare = (input) => input) =>
  (input) => {
    const v = new Validator(prepare(input), rules);
    v.passes();
    return v;
  };

export const flat = () =>
  parser({
    id: 'required|numeric',
    name: 'required|string',
    bio: 'required|string',
    score: 'required|numeric',
    rank: 'required|numeric',
    active: 'required|boolean',
    admin: 'required|boolean',
    'address.city': 'required|string',
    'address.floor': 'required|numeric',
    'address.verified': 'required|boolean',
  });
/** @type {() => Run} */
export const is = () => {
  const run = flat();
  return (input) => run(input).errorCount === 0;
};

export const signup = (site = 'website') =>
  parser(
    {
      email: 'required|email',
      username: `required|string|min:3|max:20|regex:${USERNAME}`,
      age: 'required|integer|between:18,120',
      [site]: 'url',
      id: 'required|regex:/^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/',
      plan: 'required|in:free,pro,team',
      birthday: 'required|date',
      terms: 'required|boolean',
    },
    preclean,
  );

export const order = () =>
  parser({
    id: 'required|integer',
    'customer.name': 'required|string',
    'customer.vip': 'required|boolean',
    items: 'required|array',
    'items.*.sku': `required|regex:${SKU}`,
    'items.*.qty': 'required|integer|min:1',
    'items.*.price': 'required|numeric|min:0',
  });
