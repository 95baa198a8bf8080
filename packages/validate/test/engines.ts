import { describe } from 'vitest';
import { schema as createSchema } from '../src/index.js';

/** Runs a suite once on the walk and once on generated code. The suite gets a `schema` that is bound to the engine. */
export function onBothEngines(title, suite) {
  describe.each(['never', 'always'])(`${title} (compile: %s)`, (compile) => {
    const schema = (rules, options) => createSchema(rules, { ...options, compile });
    suite({ schema, outcome: (rules, input, options) => outcomeOf(schema(rules, options), input) });
  });
}

/** `{ data }` or `{ errors }` with the failed rules by field. It also holds `is` to the same verdict. */
export function outcomeOf(s, input) {
  const result = s.validate(input);
  if (s.is(input) !== result.ok) throw new Error('is() disagrees with validate()');
  return result.ok ? { data: result.data } : { errors: result.errors.rules() };
}
