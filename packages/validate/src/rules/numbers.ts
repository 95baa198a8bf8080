import { toInt } from '@org/goutil/internal';
import { type Amount, amountOf, multiplesOf } from '../values/numbers.js';
import { amount, count, mistake, one, range, reader } from './arguments.js';
import { rangeKeywords } from './bounds.js';
import { type Behaviour, defineRule, type FieldFacts } from './definition.js';
import { numberOrText } from './format.js';

const bound = one('n', amount);

function byValue(holds: (size: Amount) => boolean): (value: unknown) => boolean {
  return (value) => {
    const size = amountOf(value);
    return size !== undefined && holds(size);
  };
}

function comparing(keyword: string, holds: (size: Amount, limit: Amount) => boolean): (args: [Amount]) => Behaviour {
  return ([limit]) => ({
    test: byValue((size) => holds(size, limit)),
    keywords: typeof limit === 'number' ? { [keyword]: limit } : undefined,
  });
}

function matching(pattern: string, field: FieldFacts): Behaviour {
  const regex = new RegExp(pattern);
  return { test: numberOrText((text) => regex.test(text), field), keywords: { pattern } };
}

export const numberRules = [
  defineRule({
    name: 'gt',
    aliases: ['greaterThan'],
    args: bound,
    message: '{field} must be a number greater than {0}.',
    build: comparing('exclusiveMinimum', (size, limit) => size > limit),
  }),
  defineRule({
    name: 'gte',
    args: bound,
    message: '{field} must be a number of at least {0}.',
    build: comparing('minimum', (size, limit) => size >= limit),
  }),
  defineRule({
    name: 'lt',
    aliases: ['lessThan'],
    args: bound,
    message: '{field} must be a number less than {0}.',
    build: comparing('exclusiveMaximum', (size, limit) => size < limit),
  }),
  defineRule({
    name: 'lte',
    args: bound,
    message: '{field} must be a number of at most {0}.',
    build: comparing('maximum', (size, limit) => size <= limit),
  }),
  defineRule({
    name: 'numericBetween',
    aliases: ['range'],
    args: range(amount, 2),
    message: '{field} must be a number between {0} and {1}.',
    build: ([min = 0, max = 0]) => ({
      test: byValue((size) => size >= min && size <= max),
      keywords: rangeKeywords(min, max),
    }),
  }),
  defineRule({
    name: 'multipleOf',
    args: bound,
    message: '{field} must be a multiple of {0}.',
    build: ([step]) => ({
      test: step > 0 ? multiplesOf(step) : mistake('Its step must be above 0.'),
      // JSON Schema validators divide in binary, and would refuse 0.57 as a multiple of 0.01.
      keywords: step === 1 ? { multipleOf: 1 } : undefined,
    }),
  }),
  defineRule({
    name: 'intEq',
    aliases: ['intEqual'],
    args: one('n', reader(toInt, 'a whole number')),
    message: '{field} must be {0}.',
    build: ([wanted]) => ({ test: (value) => toInt(value) === wanted, keywords: rangeKeywords(wanted, wanted) }),
  }),
  defineRule({
    name: 'digits',
    args: one('n', count),
    type: 'numeric',
    message: '{field} must have exactly {0} {0:digit|digits}.',
    build: ([digits], field) => matching(`^\\d{${digits}}$`, field),
  }),
  defineRule({
    name: 'digitsBetween',
    args: range(count, 2),
    type: 'numeric',
    message: '{field} must have {0} to {1} {1:digit|digits}.',
    build: ([min, max], field) => matching(`^\\d{${min},${max}}$`, field),
  }),
  defineRule({
    name: 'decimal',
    args: range(count, 1),
    role: 'format',
    type: 'numeric',
    message: {
      exact: '{field} must be a number with {0} {0:digit|digits} after the point.',
      between: '{field} must be a number with {0} to {1} {1:digit|digits} after the point.',
    },
    declares: () => ({ numericText: true }),
    build([min = 0, max = min], field) {
      const fraction = `\\d*\\.\\d{${Math.max(min, 1)},${max}}`;
      const forms = max === 0 ? '\\d+' : min === 0 ? `\\d+|${fraction}` : fraction;
      return { ...matching(`^[+-]?(?:${forms})$`, field), variant: () => (min === max ? 'exact' : 'between') };
    },
  }),
] as const;
