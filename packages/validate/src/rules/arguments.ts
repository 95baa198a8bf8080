import { DefinitionError, toStr, toUint } from '@org/goutil/internal';
import { type Amount, amountOf } from '../values/numbers.js';
import type { ArgumentParser } from './definition.js';

/** Reads one argument, or throws. */
type Reader<Value> = (given: unknown) => Value;

/** Throws the `DefinitionError` that the plan completes with the field and the rule. */
export function mistake(cause: string): never {
  throw new DefinitionError(cause);
}

function quoted(given: unknown): string {
  const text = toStr(given);
  if (text !== undefined) return `"${text}"`;
  return Array.isArray(given) ? 'A list' : `A value of the type ${typeof given}`;
}

export function reader<Value>(read: (given: unknown) => Value | undefined, wanted: string): Reader<Value> {
  return (given) => read(given) ?? mistake(`${quoted(given)} is not ${wanted}.`);
}

export const amount: Reader<Amount> = reader(amountOf, 'a number');
export const count: Reader<number> = reader(toUint, 'a whole number from 0 up');
export const text: Reader<string> = reader(toStr, 'text');
export const scalar: Reader<unknown> = reader(
  (given) => (toStr(given) === undefined ? undefined : given),
  'text, a number or a boolean',
);

/** From `least` to `most` arguments of one kind. */
export function several<Value>(
  usage: string,
  read: Reader<Value>,
  least = 1,
  most = Number.POSITIVE_INFINITY,
): ArgumentParser<Value[]> {
  return {
    usage,
    parse(given) {
      if (given.length >= least && given.length <= most) return given.map((value) => read(value));
      return mistake(most === 0 ? 'It takes no arguments.' : `Its arguments are: ${usage}.`);
    },
  };
}

export const noArguments: ArgumentParser = several('', text, 0, 0);

export function one<Value>(
  usage: string,
  read: Reader<Value>,
  syntax: ArgumentParser['syntax'] = 'list',
): ArgumentParser<[Value]> {
  return { ...several(usage, read, 1, 1), syntax } as ArgumentParser<[Value]>;
}

/** `min,max`, of which the first `least` must be given. */
export function range<Value extends Amount>(read: Reader<Value>, least: 0 | 1 | 2): ArgumentParser<[Value?, Value?]> {
  const bounds = several(['[min[,max]]', 'min[,max]', 'min,max'][least] as string, read, least, 2);
  return {
    usage: bounds.usage,
    parse(given) {
      const parsed = bounds.parse(given) as [Value?, Value?];
      const [min = 0, max = min] = parsed;
      return min > max ? mistake('Its minimum is above its maximum.') : parsed;
    },
  };
}
