import { type Check, type Judge, LONE_SURROGATE } from './check.js';

// The name of two labels comes first: it is the usual one, and matches without backtracking.
const PLAIN = /^\w+(?:[.+-]\w+)*@[a-z\d]+(?:-[a-z\d]+)*\.(?:[a-z][a-z]+$|(?:[a-z\d]+(?:-[a-z\d]+)*\.)+[a-z][a-z]+$)/i;
const MAY_END_IN_DOMAIN = /@[a-zA-Z\d\u0080-\uffff-]+\.[a-zA-Z\d\u0080-\uffff.-]+$/;

/** `validator`'s `isEmail` with its defaults. */
export function emailCheck(isEmail: Judge): Check {
  return (text) => {
    // At this length, neither the local part nor a label can be too long.
    if (text.length <= 67 && PLAIN.test(text)) return true;
    return text.length <= 254 && MAY_END_IN_DOMAIN.test(text) && !LONE_SURROGATE.test(text) && isEmail(text);
  };
}
