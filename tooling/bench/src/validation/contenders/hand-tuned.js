// The practical limit: straight-line code as an ideal compiler would emit it, with no own-property checks.
export { flat, is } from '../hand/flat.js';
export { order } from '../hand/order.js';
export { data, messages } from '../hand/result.js';
export { cold, signup } from '../hand/signup.js';
