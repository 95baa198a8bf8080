import { js } from '../codegen/code.js';
import { countOf, lengthFits, utf8Length } from '../values/length.js';
import { type Amount, amountOf } from '../values/numbers.js';
import { isContainerType, isListType, isNumberType } from '../values/types.js';
import { amount, count, mistake, one, range } from './arguments.js';
import { boundsVariant, inlineLength, inlineRange, lengthKeywords, rangeKeywords } from './bounds.js';
import { type Behaviour, defineRule, type FieldFacts } from './definition.js';

const UNBOUNDED = Number.POSITIVE_INFINITY;
const limit = one('n', amount);
const length = one('n', count);

/** Measures text by its code points, and a declared container by its count. */
function byLength(min: number, max: number, { type, takesContainers }: FieldFacts): Behaviour {
  const isList = isListType(type);
  return {
    test(value) {
      if (typeof value === 'string') return lengthFits(value, min, max);
      const items = takesContainers ? countOf(value) : undefined;
      return items !== undefined && items >= min && items <= max;
    },
    inline:
      type === 'string'
        ? (value) => inlineLength(value, min, max)
        : isList
          ? (value) => inlineRange(js`${value}.length`, min, max)
          : undefined,
    keywords: lengthKeywords(isList ? 'array' : type === 'object' ? type : 'string', min, max),
    variant: (value) => (takesContainers && typeof value !== 'string' ? 'list' : 'text'),
    upperBound: max,
  };
}

/** Measures a number by its value, and anything else as `byLength` does. */
function bySize(min: Amount, max: Amount, field: FieldFacts): Behaviour {
  const { type, numericText, takesContainers } = field;
  if (type === 'file') mistake('It does not measure a file. Use maxSize or minSize, such as maxSize:2MB.');
  const lengths = byLength(Math.ceil(Number(min)), Math.floor(Number(max)), field);
  if (isContainerType(type) || (type === 'string' && !numericText)) return lengths;
  const hasLength = (value: unknown): boolean =>
    typeof value === 'string' ? !numericText : takesContainers && typeof value === 'object';
  return {
    test(value) {
      if (hasLength(value)) return lengths.test?.(value) === true;
      const size = amountOf(value);
      return size !== undefined && size >= min && size <= max;
    },
    inline: isNumberType(type) ? (value) => inlineRange(value, min, max) : undefined,
    keywords: { ...rangeKeywords(min, max), ...(!numericText && !isNumberType(type) && lengths.keywords) },
    variant: (value) => (hasLength(value) ? (lengths.variant?.(value) as string) : 'number'),
  };
}

export const sizeRules = [
  defineRule({
    name: 'min',
    args: limit,
    trait: 'measures',
    message: {
      number: '{field} must be at least {0}.',
      text: '{field} must have at least {0} {0:character|characters}.',
      list: '{field} must have at least {0} {0:item|items}.',
    },
    build: ([min], field) => bySize(min, UNBOUNDED, field),
  }),
  defineRule({
    name: 'max',
    args: limit,
    trait: 'measures',
    message: {
      number: '{field} must be at most {0}.',
      text: '{field} must have at most {0} {0:character|characters}.',
      list: '{field} must have at most {0} {0:item|items}.',
    },
    build: ([max], field) => bySize(-UNBOUNDED, max, field),
  }),
  defineRule({
    name: 'between',
    args: range(amount, 2),
    trait: 'measures',
    message: {
      number: '{field} must be between {0} and {1}.',
      text: '{field} must have {0} to {1} {1:character|characters}.',
      list: '{field} must have {0} to {1} {1:item|items}.',
    },
    build: ([min = 0, max = 0], field) => bySize(min, max, field),
  }),
  defineRule({
    name: 'size',
    args: limit,
    trait: 'measures',
    message: {
      number: '{field} must be {0}.',
      text: '{field} must have exactly {0} {0:character|characters}.',
      list: '{field} must have exactly {0} {0:item|items}.',
    },
    build: ([size], field) => bySize(size, size, field),
  }),
  defineRule({
    name: 'len',
    aliases: ['length'],
    args: length,
    message: {
      text: '{field} must have exactly {0} {0:character|characters}.',
      list: '{field} must have exactly {0} {0:item|items}.',
    },
    build: ([exact], field) => byLength(exact, exact, field),
  }),
  defineRule({
    name: 'minLen',
    aliases: ['minLength'],
    args: length,
    message: {
      text: '{field} must have at least {0} {0:character|characters}.',
      list: '{field} must have at least {0} {0:item|items}.',
    },
    build: ([min], field) => byLength(min, UNBOUNDED, field),
  }),
  defineRule({
    name: 'maxLen',
    aliases: ['maxLength'],
    args: length,
    message: {
      text: '{field} must have at most {0} {0:character|characters}.',
      list: '{field} must have at most {0} {0:item|items}.',
    },
    build: ([max], field) => byLength(0, max, field),
  }),
  defineRule({
    name: 'stringLength',
    aliases: ['runeLength'],
    args: range(count, 1),
    type: 'string',
    message: {
      min: '{field} must have at least {0} {0:character|characters}.',
      between: '{field} must have {0} to {1} {1:character|characters}.',
    },
    build(args) {
      const [min = 0, max = UNBOUNDED] = args;
      return {
        test: (value) => typeof value === 'string' && lengthFits(value, min, max),
        keywords: lengthKeywords('string', min, max),
        variant: boundsVariant(args),
      };
    },
  }),
  defineRule({
    name: 'byteLength',
    args: range(count, 1),
    type: 'string',
    message: {
      min: '{field} must have at least {0} {0:byte|bytes}.',
      between: '{field} must have {0} to {1} {1:byte|bytes}.',
    },
    build(args) {
      const [min = 0, max = UNBOUNDED] = args;
      const fits = (bytes: number): boolean => bytes >= min && bytes <= max;
      return {
        test: (value) => typeof value === 'string' && value.length <= max && fits(utf8Length(value)),
        keywords: lengthKeywords('string', 0, max),
        variant: boundsVariant(args),
      };
    },
  }),
] as const;
