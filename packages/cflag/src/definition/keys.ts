import { unknownWord } from './mistake.js';

/** What a key of a definition may hold. */
interface Shape {
  fits(value: unknown): boolean;
  /** Completes "… must be". */
  expected: string;
}

/** The keys that a definition may have. */
export type Keys = Readonly<Record<string, Shape>>;

const isText = (value: unknown): boolean => typeof value === 'string';
const isFunction = (value: unknown): boolean => typeof value === 'function';
const isTexts = (value: unknown): boolean => Array.isArray(value) && value.every(isText);
const isMap = (value: unknown): boolean => typeof value === 'object' && value !== null && !Array.isArray(value);

export const SHAPES = {
  any: { fits: () => true, expected: 'anything' },
  text: { fits: isText, expected: 'a string' },
  texts: { fits: isTexts, expected: 'a list of strings' },
  oneOrMoreTexts: { fits: (value) => isText(value) || isTexts(value), expected: 'a string or a list of strings' },
  switch: { fits: (value) => typeof value === 'boolean', expected: 'true or false' },
  callback: { fits: isFunction, expected: 'a function' },
  list: { fits: Array.isArray, expected: 'a list' },
  map: { fits: isMap, expected: 'an object, with a key for each entry' },
  maps: { fits: (value) => Array.isArray(value) && value.every(isMap), expected: 'a list of objects' },
  validator: {
    fits: (value) => isFunction(value) || '~standard' in Object(value),
    expected: 'a function or a Standard Schema',
  },
} satisfies Keys;

export const COMMAND_KEYS: Keys = {
  name: SHAPES.text,
  version: SHAPES.text,
  desc: SHAPES.text,
  help: SHAPES.text,
  examples: SHAPES.oneOrMoreTexts,
  options: SHAPES.map,
  args: SHAPES.map,
  rest: SHAPES.switch,
  passThrough: SHAPES.switch,
  run: SHAPES.callback,
};

/** The keys that options and arguments share. */
export const VALUE_KEYS: Keys = {
  type: SHAPES.any,
  desc: SHAPES.text,
  required: SHAPES.switch,
  default: SHAPES.any,
  multiple: SHAPES.switch,
  choices: SHAPES.list,
  env: SHAPES.text,
  validate: SHAPES.validator,
};

/** The keys that only options have. */
export const FLAG_KEYS: Keys = {
  name: SHAPES.text,
  short: SHAPES.oneOrMoreTexts,
  hidden: SHAPES.switch,
  group: SHAPES.text,
  conflicts: SHAPES.oneOrMoreTexts,
  requires: SHAPES.oneOrMoreTexts,
};

/** Describes the first key that the definition should not have, or that holds the wrong kind of value. */
export function findBadKey(definition: object, keys: Keys): string | undefined {
  for (const key in definition) {
    const shape = keys[key];
    // Object.prototype answers for a key such as `constructor`, but with no shape.
    if (!shape?.fits) return unknownWord('key', key, Object.keys(keys));
    const value: unknown = definition[key as keyof object];
    if (value !== undefined && !shape.fits(value)) return `"${key}" must be ${shape.expected}.`;
  }
  return undefined;
}
