import { parseRuleString } from '@org/goutil/internal';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { DefinitionError, listRules, schema } from '../index.js';

const names = [
  ...listRules().map(({ name }) => name),
  'trim',
  'substr',
  'strToArray',
  'toInt',
  'constructor',
  '__proto__',
];
const scrap = fc.constantFrom(
  ...'||::,,"" /\\()[]{}*.-$`\'\n',
  '0',
  '1',
  '5',
  '1e999',
  'a',
  'other',
  'today',
  'yyyy',
  '\ud800',
);
const noise = fc.string({ unit: scrap, maxLength: 5 });
const name = fc.constantFrom(...names);
const rule = fc.oneof(
  name,
  fc.tuple(name, noise).map((parts) => parts.join(':')),
);
const ruleString = fc.oneof(
  { weight: 5, arbitrary: fc.array(rule, { minLength: 1, maxLength: 3 }).map((rules) => rules.join('|')) },
  { weight: 1, arbitrary: fc.string({ unit: fc.oneof(name, scrap) }) },
);
const VALUES = [undefined, null, '', 'a', '5', 5, true, ['a'], { a: 1 }];

it('makes of any rule string a working schema, or a DefinitionError that names the field', async () => {
  const counts = { built: 0, refused: 0 };
  const property = fc.asyncProperty(ruleString, async (rules) => {
    let engines: unknown[];
    try {
      engines = ['never', 'always'].map((compile) => schema({ other: 'safe', target: rules }, { compile }));
    } catch (error) {
      expect(error).toBeInstanceOf(DefinitionError);
      expect(error.message).toContain('target');
      counts.refused++;
      return;
    }
    counts.built++;
    for (const target of VALUES) {
      const [closures, generated] = await Promise.all(engines.map((s) => s.validateAsync({ other: 1, target })));
      expect(generated).toEqual(closures);
    }
  });
  await fc.assert(property, { seed: 6, numRuns: 4000 });
  expect(Math.min(counts.built, counts.refused)).toBeGreaterThan(300);
});

it('reads back the rules and arguments that were written, with any spaces around them', () => {
  const bare = fc.stringMatching(/^[\w:/(.-]+( [\w"]+)?$/).map((text) => [text, text]);
  const inQuotes = fc.stringMatching(/^[\w ,|:]*$/).map((text) => [text, `"${text}"`]);
  const written = fc.array(fc.tuple(name, fc.array(fc.oneof(bare, inQuotes), { maxLength: 3 })), { maxLength: 4 });
  const property = fc.property(written, fc.constantFrom('', ' ', '\t '), (rules, gap) => {
    const spaced = (mark) => gap + mark + gap;
    const text = rules
      .map(([name, args]) =>
        args.length > 0 ? name + spaced(':') + args.map(([, source]) => source).join(spaced(',')) : name,
      )
      .join(spaced('|'));
    expect(parseRuleString(text, () => 'list').map(({ name, args }) => [name, args])).toEqual(
      rules.map(([name, args]) => [name, args.map(([value]) => value)]),
    );
  });
  fc.assert(property, { seed: 6, numRuns: 2000 });
});
