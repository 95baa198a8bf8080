import {
  toBool as readBool,
  toFloat as readFloat,
  toInt as readInt,
  toStr as readStr,
  toUint as readUint,
  toBigInt,
} from '@org/goutil/internal';
import { call } from './call.js';
import { type FilterDefinition, withoutArguments } from './definition.js';

const toIntFilter = {
  name: 'toInt',
  aliases: ['int', 'integer'],
  summary: 'Converts to a safe integer, and never rounds.',
  expects: 'int',
  output: 'int',
  build: (args) => withoutArguments(args, readInt),
} as const satisfies FilterDefinition;

/** Converts to a safe integer, and never rounds. Throws `FilterError` if it cannot. */
export function toInt(value: unknown): number {
  return call(toIntFilter, value);
}

const toUintFilter = {
  name: 'toUint',
  aliases: ['uint'],
  summary: 'Converts to a safe integer from 0 up.',
  expects: 'uint',
  output: 'int',
  build: (args) => withoutArguments(args, readUint),
} as const satisfies FilterDefinition;

/** Converts to a safe integer from 0 up. Throws `FilterError` if it cannot. */
export function toUint(value: unknown): number {
  return call(toUintFilter, value);
}

function readInt64(value: unknown): bigint | undefined {
  const integer = toBigInt(value);
  return integer !== undefined && BigInt.asIntN(64, integer) === integer ? integer : undefined;
}

const toInt64Filter = {
  name: 'toInt64',
  aliases: ['int64'],
  summary: 'Converts to a bigint within signed 64 bits.',
  expects: 'int64',
  output: 'bigint',
  build: (args) => withoutArguments(args, readInt64),
} as const satisfies FilterDefinition;

/** Converts to a bigint within signed 64 bits. Throws `FilterError` if it cannot. */
export function toInt64(value: unknown): bigint {
  return call(toInt64Filter, value);
}

const toFloatFilter = {
  name: 'toFloat',
  aliases: ['float'],
  summary: 'Converts to a finite number.',
  expects: 'number',
  output: 'number',
  build: (args) => withoutArguments(args, readFloat),
} as const satisfies FilterDefinition;

/** Converts to a finite number. Throws `FilterError` if it cannot. */
export function toFloat(value: unknown): number {
  return call(toFloatFilter, value);
}

const toBoolFilter = {
  name: 'toBool',
  aliases: ['bool'],
  summary: 'Converts `true false 1 0 on off yes no`, in any case, to a boolean.',
  expects: 'bool',
  output: 'bool',
  build: (args) => withoutArguments(args, readBool),
} as const satisfies FilterDefinition;

/** Converts `true false 1 0 on off yes no`, in any case, to a boolean. Throws `FilterError` if it cannot. */
export function toBool(value: unknown): boolean {
  return call(toBoolFilter, value);
}

const toStrFilter = {
  name: 'toStr',
  summary: 'Converts a finite number, a bigint or a boolean to text.',
  expects: 'scalar',
  output: 'string',
  build: (args) => withoutArguments(args, readStr),
} as const satisfies FilterDefinition;

/** Converts a finite number, a bigint or a boolean to text. Throws `FilterError` if it cannot. */
export function toStr(value: unknown): string {
  return call(toStrFilter, value);
}

export const conversionFilters = [
  toIntFilter,
  toUintFilter,
  toInt64Filter,
  toFloatFilter,
  toBoolFilter,
  toStrFilter,
] as const;
