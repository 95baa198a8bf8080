/** @typedef {{ path: string, rule: string, message: string }} Failure */

/** @param {{ ok: boolean, data?: unknown }} result */
export const data = (result) => (result.ok ? result.data : undefined);

/** @param {{ errors: Failure[] }} result */
export const messages = (result) => result.errors.map((error) => error.message);

/** @type {(errors: Failure[] | undefined, path: string, rule: string, message: string) => Failure[]} */
export function fail(errors, path, rule, message) {
  const error = { path, rule, message };
  if (errors === undefined) return [error];
  errors.push(error);
  return errors;
}

export const notObject = () => ({ ok: false, errors: fail(undefined, '', 'object', 'input must be an object') });
