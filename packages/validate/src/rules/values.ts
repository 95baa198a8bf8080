import { toBool, toStr } from '@org/goutil/internal';
import { type Code, join, js } from '../codegen/code.js';
import { rejectRepeats } from '../engine/repeats.js';
import { comparerFor, Fingerprints } from '../values/equality.js';
import { isObject, isVacant } from '../values/kinds.js';
import { isListType, type ValueType } from '../values/types.js';
import { mistake, one, scalar, several, text } from './arguments.js';
import { type Behaviour, defineRule, type FieldFacts } from './definition.js';
import { onText } from './format.js';

const oneValue = one('value', scalar, 'text');
const values = several('value…', scalar);
const oneText = one('text', text, 'text');
const MOST_INLINED = 8;

function equalsAny(value: Code, listed: unknown[]): Code {
  if (listed.length > MOST_INLINED) return js`${new Set(listed)}.has(${value})`;
  return js`(${join(
    listed.map((each) => js`${value} === ${each}`),
    js` || `,
  )})`;
}

/** Whether JSON Schema's `enum` of the keys says the same as the rule, on a field of this type. */
function fitsEnum(keys: unknown[], type: ValueType, isOwnKey: boolean): boolean {
  if (type === 'string') return keys.every((key) => typeof key === 'string');
  return (
    (isOwnKey || type === 'number') && keys.every((key) => typeof key === typeof keys[0] && typeof key !== 'bigint')
  );
}

/** Whether the value is, or is not, one of those listed. */
function among(listed: unknown[], wanted: boolean, { declared, type }: FieldFacts): Behaviour {
  const keyOf = comparerFor(declared);
  const keys = listed.map((each) => keyOf(each) ?? mistake(`"${each}" is not a value of this field's type.`));
  const set = new Set<unknown>(keys);
  // Such a value is compared as it is, so generated code needs no `keyOf`.
  const isOwnKey = type === declared && ['string', 'int', 'bool'].includes(type);
  return {
    test(value) {
      const key = keyOf(value);
      return key !== undefined && set.has(key) === wanted;
    },
    inline: isOwnKey ? (value) => js`${equalsAny(value, keys)} === ${wanted}` : undefined,
    keywords: wanted && fitsEnum(keys, type, isOwnKey) ? { enum: [...set] } : undefined,
  };
}

/** `in` on a field without a type, which outputs the value as it is listed. */
function asListed(listed: unknown[]): Behaviour {
  const byText = new Map(listed.map((each) => [toStr(each), each]));
  const outputs = [...byText.values()];
  return {
    convert: (value) => byText.get(toStr(value)),
    inline: (value) => equalsAny(value, outputs),
    type: outputs.every((each) => typeof each === 'string') ? 'string' : 'unknown',
    keywords: outputs.some((each) => typeof each === 'bigint') ? undefined : { enum: outputs },
  };
}

/** Whether text has the part, a list the item, or an object the key. `undefined` for any other value. */
function holds(value: unknown, part: string): boolean | undefined {
  if (typeof value === 'string') return value.includes(part);
  if (Array.isArray(value)) return value.some((item) => toStr(item) === part);
  return isObject(value) ? Object.hasOwn(value, part) : undefined;
}

function answering(wanted: boolean): () => Behaviour {
  return () => ({
    convert: (value) => (toBool(value) === wanted ? wanted : undefined),
    keywords: { enum: [wanted] },
    runsOnEmpty: true,
    obeysStrict: true,
  });
}

function hasNoRepeats(value: unknown): boolean {
  const prints = new Fingerprints();
  return Array.isArray(value) && new Set(Array.from(value, (item) => prints.of(item))).size === value.length;
}

export const valueRules = [
  defineRule({
    name: 'eq',
    aliases: ['equal', 'isEqual'],
    args: oneValue,
    message: '{field} must be {0}.',
    build: (listed, field) => among(listed, true, field),
  }),
  defineRule({
    name: 'ne',
    aliases: ['notEq', 'notEqual'],
    args: oneValue,
    message: '{field} must not be {0}.',
    build: (listed, field) => among(listed, false, field),
  }),
  defineRule({
    name: 'in',
    aliases: ['enum', 'oneOf'],
    args: values,
    message: '{field} must be one of: {args}.',
    build: (listed, field) => (field.declared === 'unknown' ? asListed(listed) : among(listed, true, field)),
  }),
  defineRule({
    name: 'notIn',
    args: values,
    message: '{field} must not be any of: {args}.',
    build: (listed, field) => among(listed, false, field),
  }),
  defineRule({
    name: 'contains',
    args: oneText,
    message: '{field} must contain "{0}".',
    build: ([part]) => ({ test: (value) => holds(value, part) === true }),
  }),
  defineRule({
    name: 'notContains',
    args: oneText,
    message: '{field} must not contain "{0}".',
    build: ([part]) => ({ test: (value) => holds(value, part) === false }),
  }),
  defineRule({
    name: 'stringContains',
    args: oneText,
    type: 'string',
    message: '{field} must contain "{0}".',
    build: ([part], field) => onText((value) => value.includes(part), field),
  }),
  defineRule({
    name: 'startsWith',
    args: oneText,
    type: 'string',
    message: '{field} must start with "{0}".',
    build: ([start], field) => onText((value) => value.startsWith(start), field),
  }),
  defineRule({
    name: 'endsWith',
    args: oneText,
    type: 'string',
    message: '{field} must end with "{0}".',
    build: ([end], field) => onText((value) => value.endsWith(end), field),
  }),
  defineRule({
    name: 'empty',
    aliases: ['isEmpty'],
    message: '{field} must be empty.',
    build: () => ({ test: isVacant }),
  }),
  defineRule({ name: 'accepted', type: 'bool', message: '{field} must be accepted.', build: answering(true) }),
  defineRule({ name: 'declined', type: 'bool', message: '{field} must be declined.', build: answering(false) }),
  defineRule({
    name: 'distinct',
    message: { list: '{field} must be a list without repeats.', item: '{field} must not repeat an earlier value.' },
    build(_, { type, underWildcard }) {
      if (underWildcard && !isListType(type)) return { task: rejectRepeats, needs: 'fields', variant: () => 'item' };
      if (type !== 'unknown' && !isListType(type)) mistake('It needs a list, or a path under "*".');
      return { test: hasNoRepeats, keywords: { uniqueItems: true }, variant: () => 'list' };
    },
  }),
] as const;
