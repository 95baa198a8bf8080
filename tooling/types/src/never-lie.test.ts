import { DefinitionError } from '@org/validate';
import { expect, test } from 'vitest';
import { compile, makeProject } from './project.js';
import { randomInput, sourceOf } from './random-input.js';
import { Dice, randomSchema } from './random-schema.js';

const SEED = Number(process.env.TYPES_SEED ?? 1);
const SCHEMAS = Number(process.env.TYPES_SCHEMAS ?? 400);

// An input may have keys that its type does not list. `Open` allows for them.
const HEAD = `import { anyOf, type Infer, type InferInput, lazy, rule, schema } from '@org/validate';
type Open<T> = T extends Date ? T : T extends unknown[] ? { [K in keyof T]: Open<T[K]> } : T extends object ? { [K in keyof T]: Open<T[K]> } & { [key: string]: unknown } : T;`;

function validSchema(dice) {
  for (;;) {
    try {
      return randomSchema(dice);
    } catch (error) {
      if (!(error instanceof DefinitionError)) throw error;
    }
  }
}

/** Statements in which the checker holds each real output against `Infer`, and its input against `InferInput`. */
function claimsAbout(schema, name, dice) {
  const claims = new Set();
  for (let tries = 0; tries < 400 && claims.size < 40; tries++) {
    const input = randomInput(dice);
    const result = schema.validate(input);
    if (!result.ok) continue;
    claims.add(`(${sourceOf(result.data)}) satisfies Infer<typeof ${name}>;`);
    claims.add(`(${sourceOf(input)}) satisfies Open<InferInput<typeof ${name}>>;`);
  }
  return [...claims];
}

/** Each error, with the statement that caused it and the schema that it is about. */
async function liesIn(lines) {
  const report = await compile(
    makeProject({ 'claims.ts': lines.join('\n') }, { exactOptionalPropertyTypes: true }),
    '7',
  );
  const source = lines.join('\n').split('\n');
  const lies = new Map();
  for (const error of report.split(/\n(?! )/).filter(Boolean)) {
    const at = Number(/^claims\.ts\((\d+)/.exec(error)?.[1]);
    const definition = source.slice(0, at).findLast((line) => line.startsWith('const '));
    lies.set(definition, `${definition}\n${source[at - 1]}\n${error}`);
  }
  return [...lies.values()];
}

test('the types of random schemas hold for all that the schemas really take and give', async () => {
  const dice = new Dice(SEED);
  const lines = Array.from({ length: SCHEMAS }, (_, index) => {
    const { value, source } = validSchema(dice);
    return [`const s${index} = ${source};`, ...claimsAbout(value, `s${index}`, dice)];
  }).flat();
  expect(lines.length).toBeGreaterThan(SCHEMAS * 10);
  expect(await liesIn([HEAD, ...lines])).toEqual([]);
});

test('a false claim is found', async () => {
  const definition = "const s = schema({ 'a.*.b': 'required|int' });";
  for (const claim of [
    '({ a: [{ b: "1" }] }) satisfies Infer<typeof s>;',
    '({ a: [{ b: true }] }) satisfies Open<InferInput<typeof s>>;',
  ]) {
    expect(await liesIn([HEAD, definition, claim])).toHaveLength(1);
  }
});
