import type { KnownKeysOnly, ValueOf } from '@org/cflag/internal';

/** The values of a map of options or of arguments. */
export type FieldValues<Fields, Kind extends 'option' | 'argument'> = {
  -readonly [Key in keyof Fields]: ValueOf<Fields[Key], Kind>;
} & {};

/** The option maps of `inherits` as one. */
export type Merged<Maps> = Maps extends readonly [infer First, ...infer Others] ? First & Merged<Others> : unknown;

/** Turns unknown keys and misspelt rules into compile errors. */
export type Checked<Fields, Known> = KnownKeysOnly<Fields, Known>;
