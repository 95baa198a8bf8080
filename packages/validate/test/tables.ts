import { inspect } from 'node:util';
import { expect, test } from 'vitest';
import { onBothEngines } from './engines.js';

class Failure {
  constructor(issues) {
    this.issues = issues;
  }
}

/** An expected failure: each issue as `field:rule`, in order, separated by spaces. */
export const fails = (issues) => new Failure(issues);

const show = (value) => inspect(value, { breakLength: Number.POSITIVE_INFINITY, depth: 4 });

/** The data of a result, or its issues in the form that `fails` takes. */
export const verdictOf = (result) =>
  result.ok ? result.data : fails(result.errors.issues.map(({ field, rule }) => `${field}:${rule}`).join(' '));

/** Holds `validate`, `is` and `validateAsync` to one verdict, and checks that the input stays as it was. */
export async function expectVerdict(s, input, expected) {
  const before = show(input);
  expect(verdictOf(s.validate(input))).toStrictEqual(expected);
  expect(s.is(input)).toBe(!(expected instanceof Failure));
  expect(verdictOf(await s.validateAsync(input))).toStrictEqual(expected);
  expect(show(input)).toBe(before);
}

/** Tests rows of `[rules, input, data or fails(…), options?]` on both engines. */
export function table(title, rows, sharedOptions) {
  onBothEngines(title, ({ schema }) => {
    for (const [rules, input, expected, options] of rows) {
      test(`${show(rules).replace(/SchemaFront \{.*?\}/g, 'schema')} on ${show(input)} ${options ? show(options) : ''}`, () =>
        expectVerdict(schema(rules, { ...sharedOptions, ...options }), input, expected));
    }
  });
}
