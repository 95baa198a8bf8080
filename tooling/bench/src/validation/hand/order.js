/** @import { Input, Run } from '../contender.js' */
/** @import { Failure } from './result.js' */
import { fail, notObject } from './result.js';

/** The SKU pattern as tests of character codes.
 * @param {string} s */
function isSku(s) {
  if (s.length !== 9 || s.charCodeAt(3) !== 45) return false;
  for (let i = 0; i < 3; i++) if ((s.charCodeAt(i) - 65) >>> 0 > 25) return false;
  for (let i = 4; i < 9; i++) if ((s.charCodeAt(i) - 48) >>> 0 > 9) return false;
  return true;
}

/** @type {() => Run} */
export const order = () => (input) => {
  if (typeof input !== 'object' || input === null || Array.isArray(input)) return notObject();
  const { id, customer, items } = input;
  /** @type {Failure[] | undefined} */
  let errors;
  /** @type {Input | undefined} */
  let buyer;
  /** @type {Input[] | undefined} */
  let lines;
  if (!Number.isInteger(id)) errors = fail(errors, 'id', 'int', 'id must be an integer');
  if (typeof customer !== 'object' || customer === null || Array.isArray(customer)) {
    errors = fail(errors, 'customer', 'object', 'customer must be an object');
  } else {
    const { name, vip } = /** @type {Input} */ (customer);
    if (typeof name !== 'string') errors = fail(errors, 'customer.name', 'string', 'customer.name must be a string');
    if (typeof vip !== 'boolean') errors = fail(errors, 'customer.vip', 'boolean', 'customer.vip must be a boolean');
    buyer = { name, vip };
  }
  if (!Array.isArray(items)) errors = fail(errors, 'items', 'array', 'items must be an array');
  else {
    lines = new Array(items.length);
    for (let i = 0; i < items.length; i++) {
      const item = items[i];
      if (typeof item !== 'object' || item === null || Array.isArray(item)) {
        errors = fail(errors, `items.${i}`, 'object', 'item must be an object');
        continue;
      }
      const { sku, qty, price } = item;
      if (typeof sku !== 'string' || !isSku(sku))
        errors = fail(errors, `items.${i}.sku`, 'regex', 'sku has the wrong format');
      if (!Number.isInteger(qty) || qty < 1)
        errors = fail(errors, `items.${i}.qty`, 'min', 'qty must be an integer of at least 1');
      if (!Number.isFinite(price) || price < 0)
        errors = fail(errors, `items.${i}.price`, 'min', 'price must be at least 0');
      lines[i] = { sku, qty, price };
    }
  }
  return errors === undefined
    ? { ok: true, data: { id, customer: buyer, items: lines } }
    : { ok: false, errors: errors };
};
