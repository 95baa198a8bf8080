import type { Field } from '../plan/plan.js';
import { comparerFor } from '../values/equality.js';
import { isEmpty, isVacant } from '../values/kinds.js';
import { one, several, text } from './arguments.js';
import { type Behaviour, defineRule, type Trigger } from './definition.js';

const fields = several('field…', text);
const fieldAndValues = several('field,value…', text, 2);

function always(effect: Trigger['effect']): () => Behaviour {
  return () => ({ trigger: { effect, references: [], every: true, test: () => true } });
}

/** Applies when the other field has one of the values, or when it has none of them. */
function onValue(effect: Trigger['effect'], wanted: boolean): (args: string[]) => Behaviour {
  return ([reference = '', ...values]) => {
    // The other field's type is not known here, and one rule string may serve many schemas.
    const matchers = new Map<unknown, (other: unknown) => boolean>();
    const matcherFor = (type: Field['declared']): ((other: unknown) => boolean) => {
      const keyOf = comparerFor(type);
      const keys = new Set<unknown>(values.map(keyOf).filter((key) => key !== undefined));
      const matches = (other: unknown): boolean => (isEmpty(other) ? values.includes('') : keys.has(keyOf(other)));
      matchers.set(type, matches);
      return matches;
    };
    const test: Trigger['test'] = (other, otherField) => {
      const type = otherField?.declared ?? 'unknown';
      return (matchers.get(type) ?? matcherFor(type))(other) === wanted;
    };
    return { trigger: { effect, references: [reference], every: true, test } };
  };
}

function onOthers(quantity: 'some' | 'every', state: 'given' | 'missing'): (references: string[]) => Behaviour {
  const test = state === 'missing' ? isVacant : (other: unknown): boolean => !isVacant(other);
  return (references) => ({ trigger: { effect: 'require', references, every: quantity === 'every', test } });
}

export const requiredRule = defineRule({ name: 'required', message: '{field} is required.', build: always('require') });
export const sometimesRule = defineRule({ name: 'sometimes', build: () => ({ flag: 'sometimes' }) });

export const presenceRules = [
  requiredRule,
  defineRule({ name: 'optional', build: () => ({ flag: 'optional' }) }),
  defineRule({ name: 'nullable', build: () => ({ flag: 'nullable' }) }),
  sometimesRule,
  defineRule({ name: 'present', message: '{field} must be present.', build: () => ({ flag: 'present' }) }),
  defineRule({ name: 'filled', message: '{field} must have a value.', build: () => ({ flag: 'filled' }) }),
  defineRule({
    name: 'default',
    args: one('value', (given) => given, 'text'),
    build: ([value]) => ({ fallback: { value } }),
  }),
  defineRule({ name: 'bail', build: () => ({ flag: 'bail' }) }),
  defineRule({
    name: 'requiredIf',
    args: fieldAndValues,
    message: '{field} is required when {other} is {values}.',
    build: onValue('require', true),
  }),
  defineRule({
    name: 'requiredUnless',
    args: fieldAndValues,
    message: '{field} is required unless {other} is {values}.',
    build: onValue('require', false),
  }),
  defineRule({
    name: 'requiredWith',
    args: fields,
    message: '{field} is required when {other} is given.',
    build: onOthers('some', 'given'),
  }),
  defineRule({
    name: 'requiredWithAll',
    args: fields,
    message: '{field} is required when all of these are given: {others}.',
    build: onOthers('every', 'given'),
  }),
  defineRule({
    name: 'requiredWithout',
    args: fields,
    message: '{field} is required when {other} is not given.',
    build: onOthers('some', 'missing'),
  }),
  defineRule({
    name: 'requiredWithoutAll',
    args: fields,
    message: '{field} is required when none of these is given: {others}.',
    build: onOthers('every', 'missing'),
  }),
  defineRule({ name: 'prohibited', message: '{field} must be left out.', build: always('prohibit') }),
  defineRule({
    name: 'prohibitedIf',
    args: fieldAndValues,
    message: '{field} must be left out when {other} is {values}.',
    build: onValue('prohibit', true),
  }),
  defineRule({
    name: 'prohibitedUnless',
    args: fieldAndValues,
    message: '{field} must be left out unless {other} is {values}.',
    build: onValue('prohibit', false),
  }),
  defineRule({ name: 'excludeIf', args: fieldAndValues, build: onValue('exclude', true) }),
  defineRule({ name: 'excludeUnless', args: fieldAndValues, build: onValue('exclude', false) }),
] as const;
