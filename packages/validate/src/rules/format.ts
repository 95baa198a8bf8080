import { type Code, js } from '../codegen/code.js';
import type { Keywords } from '../json-schema/keywords.js';
import type { Behaviour, FieldFacts, Rule } from './definition.js';

type TextTest = (text: string) => boolean;

/** The behaviour of a rule that takes only text. */
export function onText(
  isValid: TextTest,
  { type }: FieldFacts,
  keywords?: Keywords,
): Behaviour & { inline(value: Code): Code } {
  return {
    test: (value) => typeof value === 'string' && isValid(value),
    inline: (value) =>
      type === 'string' ? js`${isValid}(${value})` : js`typeof ${value} === 'string' && ${isValid}(${value})`,
    keywords,
  };
}

/** A test of text that also takes a number, by its text. */
export function numberOrText(isValid: TextTest, { type }: FieldFacts): (value: unknown) => boolean {
  const numberKind = type === 'bigint' ? type : 'number';
  return (value) => (typeof value === 'string' || typeof value === numberKind) && isValid(String(value));
}

/** A format without arguments. `wanted` ends the sentence "{field} must …". */
export function format<const Name extends string>(
  names: readonly [Name, ...string[]],
  wanted: string,
  isValid: TextTest,
  keywords?: Keywords,
): NoInfer<Rule<Name, string>> {
  const [name, ...aliases] = names;
  const message = `{field} must ${wanted}.`;
  return {
    name,
    aliases,
    role: 'format',
    type: 'string',
    message,
    build: (_, field) => onText(isValid, field, keywords),
  };
}
