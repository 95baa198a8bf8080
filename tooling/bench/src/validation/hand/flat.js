/** @import { Input, Run } from '../contender.js' */
/** @import { Failure } from './result.js' */
import { fail, notObject } from './result.js';

/** @type {Run} */
function flatErrors(input) {
  if (typeof input !== 'object' || input === null || Array.isArray(input)) return notObject();
  const { id, name, bio, score, rank, active, admin, address } = input;
  /** @type {Failure[] | undefined} */
  let errors;
  if (!Number.isFinite(id)) errors = fail(errors, 'id', 'number', 'id must be a number');
  if (typeof name !== 'string') errors = fail(errors, 'name', 'string', 'name must be a string');
  if (typeof bio !== 'string') errors = fail(errors, 'bio', 'string', 'bio must be a string');
  if (!Number.isFinite(score)) errors = fail(errors, 'score', 'number', 'score must be a number');
  if (!Number.isFinite(rank)) errors = fail(errors, 'rank', 'number', 'rank must be a number');
  if (typeof active !== 'boolean') errors = fail(errors, 'active', 'boolean', 'active must be a boolean');
  if (typeof admin !== 'boolean') errors = fail(errors, 'admin', 'boolean', 'admin must be a boolean');
  if (typeof address !== 'object' || address === null || Array.isArray(address)) {
    errors = fail(errors, 'address', 'object', 'address must be an object');
  } else {
    const { city, floor, verified } = /** @type {Input} */ (address);
    if (typeof city !== 'string') errors = fail(errors, 'address.city', 'string', 'address.city must be a string');
    if (!Number.isFinite(floor)) errors = fail(errors, 'address.floor', 'number', 'address.floor must be a number');
    if (typeof verified !== 'boolean')
      errors = fail(errors, 'address.verified', 'boolean', 'address.verified must be a boolean');
  }
  return { ok: false, errors: errors };
}

// A happy path small enough for V8 to inline; errors are collected out of line.
/** @type {() => Run} */
export const flat = () => (input) => {
  if (typeof input === 'object' && input !== null) {
    const { id, name, bio, score, rank, active, admin, address } = input;
    if (
      Number.isFinite(id) &&
      typeof name === 'string' &&
      typeof bio === 'string' &&
      Number.isFinite(score) &&
      Number.isFinite(rank) &&
      typeof active === 'boolean' &&
      typeof admin === 'boolean' &&
      typeof address === 'object' &&
      address !== null
    ) {
      const { city, floor, verified } = /** @type {Input} */ (address);
      if (typeof city === 'string' && Number.isFinite(floor) && typeof verified === 'boolean') {
        return { ok: true, data: { id, name, bio, score, rank, active, admin, address: { city, floor, verified } } };
      }
    }
  }
  return flatErrors(input);
};

/** @type {() => Run} */
export const is = () => (input) => {
  if (typeof input !== 'object' || input === null) return false;
  const a = /** @type {Input | null} */ (input.address);
  return (
    Number.isFinite(input.id) &&
    typeof input.name === 'string' &&
    typeof input.bio === 'string' &&
    Number.isFinite(input.score) &&
    Number.isFinite(input.rank) &&
    typeof input.active === 'boolean' &&
    typeof input.admin === 'boolean' &&
    typeof a === 'object' &&
    a !== null &&
    typeof a.city === 'string' &&
    Number.isFinite(a.floor) &&
    typeof a.verified === 'boolean'
  );
};
