import { confirm } from '../engine/cross-field.js';
import { areEqual } from '../values/equality.js';
import { isEmpty } from '../values/kinds.js';
import { compare } from '../values/order.js';
import { mistake, one, text } from './arguments.js';
import { type Behaviour, defineRule, type FieldFacts } from './definition.js';

const otherField = one('field', text);

function ordered(holds: (order: number) => boolean): (args: [string], field: FieldFacts) => Behaviour {
  return ([reference], { dateFormat }) => ({
    comparison: {
      reference,
      test: (value, other, field) => isEmpty(other) || holds(compare(value, dateFormat, other, field?.dateFormat)),
    },
  });
}

export const crossFieldRules = [
  defineRule({
    name: 'eqField',
    aliases: ['same'],
    args: otherField,
    message: '{field} must be the same as {other}.',
    build: ([reference]) => ({ comparison: { reference, test: areEqual }, runsOnEmpty: true }),
  }),
  defineRule({
    name: 'neField',
    aliases: ['different'],
    args: otherField,
    message: '{field} must differ from {other}.',
    build: ([reference]) => ({ comparison: { reference, test: (value, other) => !areEqual(value, other) } }),
  }),
  defineRule({
    name: 'gtField',
    args: otherField,
    message: '{field} must be greater than {other}.',
    build: ordered((order) => order > 0),
  }),
  defineRule({
    name: 'gteField',
    args: otherField,
    message: '{field} must not be less than {other}.',
    build: ordered((order) => order >= 0),
  }),
  defineRule({
    name: 'ltField',
    args: otherField,
    message: '{field} must be less than {other}.',
    build: ordered((order) => order < 0),
  }),
  defineRule({
    name: 'lteField',
    args: otherField,
    message: '{field} must not be greater than {other}.',
    build: ordered((order) => order <= 0),
  }),
  defineRule({
    name: 'confirmed',
    trait: 'confirms',
    message: '{field} must match its confirmation.',
    build: (_, { named }) =>
      named ? { task: confirm, needs: 'fields', runsOnEmpty: true } : mistake('It needs a field that has a name.'),
  }),
] as const;
