import { hasKey, readKey, writeKey } from '@org/goutil/internal';
import { type Bag, isObject } from '../values/kinds.js';
import { type Blueprint, nestedBlueprint } from './blueprint.js';
import type { Declaration } from './declarations.js';
import { readMember } from './read.js';

/**
 * `build` makes instances, and `plain` makes objects with their properties. `draft` makes nested instances only when they
 * are read, since its data is not yet checked. `bind` keeps the target's nested objects, and `update` its lists too.
 */
type Mode = 'build' | 'plain' | 'draft' | 'bind' | 'update';

/** What a value becomes: an instance of a class, or a container of those. */
interface Shape {
  blueprint?: Blueprint | undefined;
  items?: Shape;
}

function shapeOf(member: Declaration | undefined): Shape | undefined {
  const blueprint = nestedBlueprint(member);
  return blueprint && (member?.each ? { items: { blueprint } } : { blueprint });
}

function store(target: object, property: string | number, value: unknown): void {
  // A getter without a setter has nowhere to put it.
  if (!Object.hasOwn(target, property) && hasKey(target, property)) Reflect.set(target, property, value);
  else writeKey(target, property, value);
}

function mergedList(current: unknown, list: unknown[], items: Shape | undefined, mode: Mode): unknown[] {
  if (mode !== 'update' || !Array.isArray(current) || current.length !== list.length) {
    return items ? list.map((item) => merged(undefined, item, items, mode)) : list;
  }
  for (const [index, item] of list.entries()) {
    const next = merged(current[index], item, items, mode);
    if (next !== current[index]) current[index] = next;
  }
  return current;
}

/** What takes the place of `current`, which may be `current` itself with the value written into it. */
function merged(current: unknown, value: unknown, shape: Shape | undefined, mode: Mode): unknown {
  if (value === current) return value;
  if (Array.isArray(value)) return mergedList(current, value, shape?.items, mode);
  const type = shape?.blueprint?.type;
  if (!isObject(value) || (type && value instanceof type)) return value;
  const keeps = isObject(current) && (mode === 'update' || (mode === 'bind' && (!type || current instanceof type)));
  if (!keeps && !shape) return value;
  const target = keeps ? current : type && mode !== 'plain' ? Reflect.construct(type, []) : {};
  for (const key of Object.keys(value)) writeField(target, key, value[key], shape ?? {}, mode);
  return target;
}

/** Whether an undeclared key would replace a method, or get around the rules of a property that has another name. */
function isOffLimits(target: object, key: string, blueprint: Blueprint | undefined): boolean {
  if (blueprint?.renamed.has(key)) return true;
  return Object.getPrototypeOf(target) !== Object.prototype && typeof (target as Bag)[key] === 'function';
}

function writeField(target: object, key: string, value: unknown, { blueprint, items }: Shape, mode: Mode): void {
  const member = blueprint?.members.get(key);
  if (!member && isOffLimits(target, key, blueprint)) return;
  const property = member?.property ?? key;
  const shape = items ?? shapeOf(member);
  const access = blueprint && target instanceof blueprint.type ? member?.access : undefined;
  if (mode === 'draft' && member && shape && !access) {
    Object.defineProperty(target, property, {
      get: once(() => merged(undefined, value, shape, mode)),
      enumerable: true,
    });
    return;
  }
  const looks = mode === 'bind' || mode === 'update';
  const current = !looks
    ? undefined
    : member && blueprint
      ? readMember(target, member, blueprint)
      : readKey(target, key);
  const next = mode === 'draft' && access ? value : merged(current, value, shape, mode);
  if (looks && next === current) return;
  if (access) access.set?.(target, next);
  else store(target, property, next);
}

function once(make: () => unknown): () => unknown {
  let value: unknown;
  return () => {
    value ??= make();
    return value;
  };
}

/** Data that is keyed as the input is, as a new instance or as a plain object with its properties. */
export function makeFrom(data: unknown, blueprint: Blueprint, mode: 'build' | 'plain' | 'draft'): unknown {
  return merged(undefined, data, { blueprint }, mode);
}

/** The fields that passed, under their properties and with their nested instances. A failed `check()` leaves them so already. */
export function asProperties(passed: object, { members }: Blueprint): Bag {
  const fields: Bag = {};
  for (const [key, value] of Object.entries(passed)) {
    const member = members.get(key);
    writeKey(fields, member?.property ?? key, merged(undefined, value, shapeOf(member), 'build'));
  }
  return fields;
}

/** Writes data that is keyed as the input is onto a target, whose other properties stay. */
export function writeInto(
  target: unknown,
  data: unknown,
  blueprint: Blueprint | undefined,
  mode: 'bind' | 'update',
): void {
  merged(target, data, { blueprint }, mode);
}
