import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from 'vitest';

/** Runs the built package in a Node of its own. */
function answersUnder(flags, prelude = '') {
  const script = `
    import { schema } from '@org/validate';
    ${prelude}
    const rules = { toString: 'required|int', 'tags.*': 'email', 'm.valueOf': 'default:x', n: 'iban' };
    const answers = new Set();
    for (const compile of ['auto', 'always', 'never']) {
      const s = schema(rules, { compile, unknown: 'keep' });
      for (let call = 0; call < 300; call++) {
        const { errors } = s.validate({ tags: ['x'], n: 'x' });
        answers.add(JSON.stringify([s.parse({ toString: '1', constructor: 2 }), errors.rules(), s.is({})]));
      }
    }
    console.log('[' + [...answers] + ']');`;
  const options = { cwd: join(import.meta.dirname, '..'), encoding: 'utf8' };
  return JSON.parse(execFileSync(process.execPath, [...flags, '--input-type=module', '-e', script], options));
}

test.each([
  ['code generation is forbidden', ['--disallow-code-generation-from-strings']],
  ['Object.prototype is frozen', [], 'Object.freeze(Object.prototype);'],
  ['__proto__ throws', ['--disable-proto=throw']],
])('the built package gives the same answers where %s', (_, flags, prelude) => {
  const data = { toString: 1, m: { valueOf: 'x' }, constructor: 2 };
  const errors = { toString: ['required'], 'tags.0': ['email'], n: ['iban'] };
  expect(answersUnder(flags, prelude)).toEqual([[data, errors, false]]);
});
