import { toBool, toStr } from '@org/goutil/internal';
import { isEmpty, isObject, timeOf } from './kinds.js';
import { amountOf } from './numbers.js';
import { isNumberType, type ValueType } from './types.js';

const DEEPEST = 256;

/** What a scalar is compared by: its value after a numeric or bool type rule, else its text. */
export function comparerFor(type: ValueType): (value: unknown) => unknown {
  if (type === 'bool') return toBool;
  if (!isNumberType(type) && type !== 'numeric') return toStr;
  return (value) => {
    const amount = amountOf(value);
    // A set must not tell 5n from 5.
    return typeof amount === 'bigint' && Number.isSafeInteger(Number(amount)) ? Number(amount) : amount;
  };
}

/** Numbers values so that equal ones, lists, objects and dates too, get one number. It takes linear time. */
export class Fingerprints {
  readonly #byIdentity = new Map<unknown, number>();
  readonly #byContent = new Map<string, number>();
  #count = 0;

  of(value: unknown, depth = 0): number {
    const known = this.#byIdentity.get(value);
    if (known !== undefined) return known;
    const own = this.#count++;
    // Set first, so that a cycle ends here.
    this.#byIdentity.set(value, own);
    const content = typeof value === 'object' && depth < DEEPEST ? this.#contentOf(value, depth + 1) : undefined;
    if (content === undefined) return own;
    const shared = this.#byContent.get(content) ?? own;
    this.#byContent.set(content, shared);
    this.#byIdentity.set(value, shared);
    return shared;
  }

  #contentOf(value: unknown, depth: number): string | undefined {
    if (Array.isArray(value)) return `[${Array.from(value, (item) => this.of(item, depth))}`;
    if (!isObject(value)) return timeOf(value)?.toString();
    const keys = Object.keys(value).sort();
    return `{${keys.map((key) => `${this.of(key)}:${this.of(value[key], depth)}`)}`;
  }
}

/** Whether two fields hold the same: scalars by their text, containers and dates by content, and all empty values. */
export function areEqual(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (isEmpty(a) || isEmpty(b)) return isEmpty(a) && isEmpty(b);
  if (typeof a !== 'object' || typeof b !== 'object') return toStr(a) !== undefined && toStr(a) === toStr(b);
  const prints = new Fingerprints();
  return prints.of(a) === prints.of(b);
}
