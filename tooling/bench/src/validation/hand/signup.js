/** @import { Input, Run } from '../contender.js' */
/** @import { Failure } from './result.js' */
import { USERNAME } from '../spec.js';
import * as formats from './formats.js';
import { fail, notObject } from './result.js';

// Up to 9 plain digits; anything else is NaN.
/** @param {unknown} s */
function toInt(s) {
  if (typeof s !== 'string' || s.length === 0 || s.length > 9) return NaN;
  let n = 0;
  for (let i = 0; i < s.length; i++) {
    const digit = s.charCodeAt(i) - 48;
    if (digit < 0 || digit > 9) return NaN;
    n = n * 10 + digit;
  }
  return n;
}

const parts = { ...formats, pattern: USERNAME, toInt, fail, notObject };

/** @type {(given: typeof parts) => Run} It takes all that it calls, so that `cold` can compile its source. */
function signupFrom({ isEmail, isUrl, isUuid, isDate, pattern, toInt, fail, notObject }) {
  return (input) => {
    if (typeof input !== 'object' || input === null || Array.isArray(input)) return notObject();
    let { email, username, website, id, plan, birthday, terms } = input;
    /** @type {Failure[] | undefined} */
    let errors;
    if (typeof email === 'string') email = email.trim().toLowerCase();
    if (typeof email !== 'string' || !isEmail(email))
      errors = fail(errors, 'email', 'email', 'email must be an email address');
    if (typeof username !== 'string') errors = fail(errors, 'username', 'string', 'username must be a string');
    else if (username.length < 3)
      errors = fail(errors, 'username', 'minLen', 'username must have at least 3 characters');
    else if (username.length > 20)
      errors = fail(errors, 'username', 'maxLen', 'username must have at most 20 characters');
    else if (!pattern.test(username)) errors = fail(errors, 'username', 'regex', 'username has the wrong format');
    const age = toInt(input.age);
    if (Number.isNaN(age)) errors = fail(errors, 'age', 'toInt', 'age must be an integer');
    else if (age < 18 || age > 120) errors = fail(errors, 'age', 'between', 'age must be between 18 and 120');
    if (website !== undefined && (typeof website !== 'string' || !isUrl(website)))
      errors = fail(errors, 'website', 'url', 'website must be a URL');
    if (typeof id !== 'string' || !isUuid(id)) errors = fail(errors, 'id', 'uuid', 'id must be a UUID');
    if (plan !== 'free' && plan !== 'pro' && plan !== 'team')
      errors = fail(errors, 'plan', 'in', 'plan must be one of free, pro, team');
    if (typeof birthday !== 'string' || !isDate(birthday))
      errors = fail(errors, 'birthday', 'date', 'birthday must be a date');
    if (terms === 'on') terms = true;
    else if (terms === 'off') terms = false;
    else errors = fail(errors, 'terms', 'toBool', 'terms must be a boolean');
    if (errors !== undefined) return { ok: false, errors: errors };
    /** @type {Input} */
    const data = { email, username, age, id, plan, birthday, terms };
    if (website !== undefined) data.website = website;
    return { ok: true, data };
  };
}

export const signup = () => signupFrom(parts);

/** The floor for any code generator: `new Function` on finished source, with no rule parsing or emitting. */
export const cold = (site = 'website') =>
  new Function(`return ${String(signupFrom).replaceAll('website', site)}`)()(parts);
