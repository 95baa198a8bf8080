// As product-builder, with all that could defeat a shared plan: fresh closures, messages, labels and a scene.
/** @import { Run } from '../contender.js' */
import { Validation } from '@org/validate';
import * as rules from '../rules.js';

export { data, messages } from './product-builder.js';

/** @type {(site?: string) => Run} */
export const signup = (site) => (input) => {
  const fields = rules.signup(site);
  const v = new Validation(input)
    .stringRules(fields)
    .addValidator('notEmail', (value) => value !== input.email)
    .withMessages({ required: 'Please fill in {field}.', 'age.between': '{field} must be {0} to {1}.' })
    .withTranslates({ email: 'Email address', username: 'User name' })
    .withScenes({ create: Object.keys(fields) });
  v.addRule('username', 'notEmail').setMessage('Choose another name.');
  v.validate('create');
  return v;
};
