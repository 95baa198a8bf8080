// Reads the results of contenders that give either the output or a list of errors.

/** @param {unknown} result */
export const data = (result) => (Array.isArray(result) ? undefined : result);

/** @param {{ message: string }[]} errors */
export const messages = (errors) => errors.map((error) => error.message);
