import { inspect } from 'node:util';
import { afterEach, expect, test, vi } from 'vitest';
import { randomSchema } from '../../test/random-schemas.js';
import { rule, schema } from '../index.js';

const SCHEMAS = Number(process.env.SCHEMAS ?? 700);
const INPUTS = 25;
const show = (value) => inspect(value, { depth: null, breakLength: Number.POSITIVE_INFINITY });

afterEach(() => vi.unstubAllGlobals());

/** Counts the calls of functions that come out of `new Function`. */
function watchGeneratedCode() {
  const seen = { calls: 0, sources: [] };
  const construct = (Real, args) => (constants) => {
    seen.sources.push(args.at(-1));
    const check = new Real(...args)(constants);
    return (...given) => {
      seen.calls++;
      return check(...given);
    };
  };
  vi.stubGlobal('Function', new Proxy(Function, { construct }));
  return seen;
}

test('both engines give the same result for random schemas and inputs, and `is` the same verdict', async () => {
  const seen = watchGeneratedCode();
  const verdicts = { true: 0, false: 0 };
  for (let seed = 1; seed <= SCHEMAS; seed++) {
    const { walked, generated, input, text } = randomSchema(seed);
    for (let round = 0; round < INPUTS; round++) {
      const given = input();
      const before = show(given);
      const expected = walked.validate(given);
      const calls = seen.calls;
      // The text compares the order of keys too.
      const actual = generated.validate(given);
      if (show(actual) !== show(expected)) expect(show(actual), `${text} ${before}`).toBe(show(expected));
      const others = [
        walked.is(given),
        generated.is(given),
        round % 8 ? expected.ok : (await generated.validateAsync(given)).ok,
      ];
      if (others.some((ok) => ok !== expected.ok))
        expect(others, `${text} ${before}`).toEqual(others.map(() => expected.ok));
      if (seen.calls < calls + 2 || show(given) !== before || expected.errors?.empty())
        expect.fail(`${text} ${before}`);
      verdicts[expected.ok]++;
    }
  }
  expect(Math.min(verdicts.true, verdicts.false)).toBeGreaterThan((SCHEMAS * INPUTS) / 8);
  expect(Object.keys(Object.prototype)).toEqual([]);
});

test('generated code checks good data by itself, without the walk', () => {
  const stacks = [];
  const s = schema(
    { 'rows.*.qty': 'required|int|min:1', 'rows.*.most': 'int|gteField:rows.*.qty', note: 'string' },
    { compile: 'always' },
  );
  const row = {
    most: 3,
    get qty() {
      stacks.push(new Error().stack);
      return '2';
    },
  };
  expect(s.parse({ rows: [row] })).toEqual({ rows: [{ qty: 2, most: 3 }] });
  expect(stacks).toHaveLength(1);
  expect(stacks[0]).toContain('eval');
  expect(stacks[0]).not.toContain('walk');
});

test.each([
  ['auto', 0, true],
  ['always', 1, true],
  ['never', 0, false],
])('compile: %s generates %i function at first, and one once hot: %s', (compile, atFirst, onceHot) => {
  const seen = watchGeneratedCode();
  const s = schema({ n: 'int' }, { compile });
  s.validate({ n: 1 });
  expect(seen.sources).toHaveLength(atFirst);
  for (let n = 0; n < 1000; n++) expect(s.parse({ n })).toEqual({ n });
  expect(seen.sources).toHaveLength(Number(onceHot));
  expect(seen.calls > 0).toBe(onceHot);
});

test('no field name, argument, default or label can inject code', () => {
  const attacks = ['"', "'", '`', '\\', '\n', '\u2028', '*/', '\ud800', '</script>'].flatMap((quote) => [
    `${quote}+(globalThis.injected=1)+${quote}`,
    `${quote}]; globalThis.injected=1; //`,
    `\${globalThis.injected=1}${quote}x`,
  ]);
  for (const attack of attacks) {
    const key = attack.replaceAll('.', '\\.');
    const rules = {
      [key]: ['required', rule('in', attack)],
      b: [rule('default', attack), rule('startsWith', attack)],
      c: [rule('eqField', key), 'string', rule('eq', attack)],
    };
    const s = schema(rules, { compile: 'always', labels: { [key]: attack } });
    expect(s.parse({ [attack]: attack, c: attack })).toEqual({ [attack]: attack, b: attack, c: attack });
    expect(s.validate({}).errors.one()).toBe(`${attack} is required.`);
  }
  expect(globalThis.injected).toBeUndefined();
});
