import { characterTests } from '../codegen/pattern.js';
import * as is from '../formats/index.js';
import { mistake, one, reader, several, text } from './arguments.js';
import { type Behaviour, defineRule, type FieldFacts } from './definition.js';
import { format, numberOrText, onText } from './format.js';

const alphabet = several(
  '[unicode]',
  reader((given) => (given === 'unicode' ? given : undefined), '"unicode"'),
  0,
  1,
);

function letters(
  ascii: (text: string) => boolean,
  unicode: (text: string) => boolean,
  pattern: string,
): (args: string[], field: FieldFacts) => Behaviour {
  return (args, field) => (args.length > 0 ? onText(unicode, field) : onText(ascii, field, { pattern }));
}

function compile(source: string, flags: string): RegExp | Error {
  try {
    // With g or y, a regex would remember where its last match ended.
    return new RegExp(source, flags.replace(/[gy]/g, ''));
  } catch (error) {
    return error as Error;
  }
}

function toRegex(given: unknown): RegExp {
  if (given instanceof RegExp) return compile(given.source, given.flags) as RegExp;
  const written = text(given);
  const [, source = written, flags = ''] = /^\/(.+)\/([dgimsuvy]*)$/s.exec(written) ?? [];
  const unicode = compile(source, `${flags}u`);
  const regex = unicode instanceof RegExp ? unicode : compile(source, flags);
  return regex instanceof RegExp ? regex : mistake(`${regex.message}.`);
}

/** JSON Schema's patterns have the u flag and no other. Without `.`, `[^` and most escapes, that flag changes nothing. */
function isPortable({ source, flags }: RegExp): boolean {
  return (
    flags === 'u' ||
    (flags === '' &&
      !/\[\^|[^ -~]|\.|\\/.test(source.replace(/\\[dw.]/g, '')) &&
      compile(source, 'u') instanceof RegExp)
  );
}

const pattern = one('pattern', toRegex, 'regex');

export const regexRule = defineRule({
  name: 'regex',
  aliases: ['regexp'],
  args: pattern,
  type: 'string',
  message: '{field} must match the pattern {0}.',
  build([regex], field) {
    const behaviour = onText(
      (value) => regex.test(value),
      field,
      isPortable(regex) ? { pattern: regex.source } : undefined,
    );
    const inline: Behaviour['inline'] = (value) =>
      (field.type === 'string' && characterTests(regex, value)) || behaviour.inline(value);
    const test = (value: unknown): boolean => typeof value === 'string' && regex.test(value);
    return { ...behaviour, test, inline, args: [regex.source] };
  },
});

export const textRules = [
  defineRule({
    name: 'alpha',
    args: alphabet,
    role: 'format',
    type: 'string',
    message: '{field} must have only letters.',
    build: letters(is.isAlpha, is.isUnicodeAlpha, '^[A-Za-z]+$'),
  }),
  defineRule({
    name: 'alphaNum',
    args: alphabet,
    role: 'format',
    type: 'string',
    message: '{field} must have only letters and digits.',
    build: letters(is.isAlphaNum, is.isUnicodeAlphaNum, '^[A-Za-z0-9]+$'),
  }),
  defineRule({
    name: 'alphaDash',
    args: alphabet,
    role: 'format',
    type: 'string',
    message: '{field} must have only letters, digits, dashes and underscores.',
    build: letters(is.isAlphaDash, is.isUnicodeAlphaDash, '^[\\w-]+$'),
  }),
  defineRule({
    name: 'alphaSpace',
    args: alphabet,
    role: 'format',
    type: 'string',
    message: '{field} must have only letters and spaces.',
    build: letters(is.isAlphaSpace, is.isUnicodeAlphaSpace, '^[A-Za-z ]+$'),
  }),
  format(['ascii'], 'have only ASCII characters', is.isASCII),
  format(['printableASCII'], 'have only printable ASCII characters', is.isPrintableASCII),
  format(['multiByte'], 'have a character outside ASCII', is.isMultiByte),
  format(['hasWhitespace'], 'contain whitespace', is.hasWhitespace),
  format(['hasLowerCase'], 'contain a lower-case letter', is.hasLowerCase),
  format(['hasUpperCase'], 'contain an upper-case letter', is.hasUpperCase),
  regexRule,
  defineRule({
    name: 'notRegex',
    args: pattern,
    type: 'string',
    message: '{field} must not match the pattern {0}.',
    build: ([regex], field) => ({ ...onText((value) => !regex.test(value), field), args: [regex.source] }),
  }),
  format(['slug'], 'be a slug, such as my-first-post', is.isSlug),
  defineRule({
    name: 'num',
    aliases: ['stringNumber', 'isNumber'],
    role: 'format',
    type: 'numeric',
    message: '{field} must have only digits.',
    build: (_, field) => ({ test: numberOrText(is.isNum, field), keywords: { pattern: '^\\d+$' } }),
  }),
  format(['intString'], 'be the text of a whole number', is.isIntString),
] as const;
