import { toBigInt, toBool, toFloat, toInt, toUint } from '@org/goutil/internal';
import { js } from '../codegen/code.js';
import { nestForm } from '../form/nest.js';
import { isForm, isObject } from '../values/kinds.js';
import { lengthFits } from '../values/length.js';
import { amountOf } from '../values/numbers.js';
import { amount, count, range } from './arguments.js';
import { boundsVariant, inlineLength, inlineRange, lengthKeywords, rangeKeywords } from './bounds.js';
import { defineRule } from './definition.js';

const UNBOUNDED = Number.POSITIVE_INFINITY;

function asString(value: unknown): string | undefined {
  return typeof value === 'string' ? value : undefined;
}

/** The list with each item converted, or the very list if none changed, which is how `strict` tells. */
function listOf(convert: (item: unknown) => unknown): (value: unknown) => unknown {
  return (value) => {
    if (!Array.isArray(value)) return undefined;
    const items = Array.from(value, (item) => convert(item));
    if (items.includes(undefined)) return undefined;
    return items.every((item, index) => item === value[index]) ? value : items;
  };
}

export const arrayRule = defineRule({
  name: 'array',
  aliases: ['arr', 'list', 'slice'],
  role: 'type',
  type: 'array',
  message: '{field} must be a list.',
  build: () => ({
    convert: (value) => (Array.isArray(value) ? value : undefined),
    inline: (value) => js`Array.isArray(${value})`,
  }),
});

export const objectRule = defineRule({
  name: 'object',
  aliases: ['map'],
  role: 'type',
  type: 'object',
  message: '{field} must be an object.',
  build: () => ({
    convert: (value, _run, node) => (isObject(value) ? value : isForm(value) ? nestForm(value, node) : undefined),
  }),
});

export const typeRules = [
  defineRule({
    name: 'string',
    aliases: ['str'],
    args: range(count, 0),
    role: 'type',
    type: 'string',
    message: {
      plain: '{field} must be text.',
      min: '{field} must be text of at least {0} {0:character|characters}.',
      between: '{field} must be text of {0} to {1} {1:character|characters}.',
    },
    build(args) {
      const [min = 0, max = UNBOUNDED] = args;
      const bounded = (value: unknown): unknown =>
        typeof value === 'string' && lengthFits(value, min, max) ? value : undefined;
      return {
        convert: args.length > 0 ? bounded : asString,
        inline: (value) => js`typeof ${value} === 'string' && ${inlineLength(value, min, max)}`,
        keywords: lengthKeywords('string', min, max),
        variant: boundsVariant(args),
      };
    },
  }),
  defineRule({
    name: 'int',
    aliases: ['integer'],
    args: range(amount, 0),
    role: 'type',
    type: 'int',
    message: {
      plain: '{field} must be a whole number.',
      min: '{field} must be a whole number of at least {0}.',
      between: '{field} must be a whole number from {0} to {1}.',
    },
    build(args) {
      const [min = -UNBOUNDED, max = UNBOUNDED] = args;
      const bounded = (value: unknown): unknown => {
        const number = toInt(value);
        return number !== undefined && number >= min && number <= max ? number : undefined;
      };
      return {
        convert: args.length > 0 ? bounded : toInt,
        inline: (value) => js`Number.isSafeInteger(${value}) && ${inlineRange(value, min, max)}`,
        keywords: rangeKeywords(min, max),
        variant: boundsVariant(args),
        obeysStrict: true,
      };
    },
  }),
  defineRule({
    name: 'uint',
    role: 'type',
    type: 'int',
    message: '{field} must be a whole number of at least 0.',
    build: () => ({
      convert: toUint,
      inline: (value) => js`Number.isSafeInteger(${value}) && ${value} >= 0`,
      keywords: { minimum: 0 },
      obeysStrict: true,
    }),
  }),
  defineRule({
    name: 'number',
    aliases: ['float'],
    role: 'type',
    type: 'number',
    message: '{field} must be a number.',
    build: () => ({ convert: toFloat, inline: (value) => js`Number.isFinite(${value})`, obeysStrict: true }),
  }),
  defineRule({
    name: 'bigint',
    role: 'type',
    type: 'bigint',
    message: '{field} must be a whole number.',
    build: () => ({ convert: toBigInt, obeysStrict: true }),
  }),
  defineRule({
    name: 'bool',
    aliases: ['boolean'],
    role: 'type',
    type: 'bool',
    message: '{field} must be true or false.',
    build: () => ({ convert: toBool, inline: (value) => js`typeof ${value} === 'boolean'`, obeysStrict: true }),
  }),
  defineRule({
    name: 'numeric',
    role: 'type',
    type: 'numeric',
    message: '{field} must be a number.',
    declares: () => ({ numericText: true }),
    build: () => ({
      convert: (value) => (typeof value === 'bigint' || amountOf(value) === undefined ? undefined : value),
    }),
  }),
  arrayRule,
  defineRule({
    name: 'strings',
    role: 'type',
    type: 'strings',
    message: '{field} must be a list of texts.',
    build: () => ({ convert: listOf(asString) }),
  }),
  defineRule({
    name: 'ints',
    role: 'type',
    type: 'ints',
    message: '{field} must be a list of whole numbers.',
    build: () => ({ convert: listOf(toInt), obeysStrict: true }),
  }),
  objectRule,
  defineRule({ name: 'safe', aliases: ['-'], build: () => ({}) }),
] as const;
