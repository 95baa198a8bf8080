// The rule maps of derived schemas.
import type { PathHead, PathsBelow, UnescapedKey } from '@org/goutil/internal';
import type { FieldsSchema } from './fields-schema.js';
import type { Schema, SchemaLike } from './schema.js';
import type { Overlaid } from './settings.js';

/** The names of the top-level fields, with or without their escapes. */
export type TopLevel<Rules, Path = keyof Rules> = PathHead<Path> | UnescapedKey<PathHead<Path>>;

/** A name that is a union, or a list of unknown length, does not say which fields are meant. */
export type IsVague<Names> = Names extends readonly [infer First, ...infer Rest]
  ? IsUnion<First> extends false
    ? IsVague<Rest>
    : true
  : Names extends readonly []
    ? false
    : true;
type IsUnion<Type, Whole = Type> = Type extends unknown ? ([Whole] extends [Type] ? false : true) : never;

type IsNamed<Path, Names> = [TopLevel<unknown, Path> & Names] extends [never] ? false : true;

/** The fields that are named, or with `Wanted` false all the others. */
export type Selected<Rules, Names, Wanted> = {
  [Path in keyof Rules as IsNamed<Path, Names> extends Wanted ? Path : never]: Rules[Path];
} & {};

type Sometimes<Rules> = Rules extends string
  ? `sometimes|${Rules}`
  : Rules extends readonly unknown[]
    ? readonly ['sometimes', ...Rules]
    : Rules extends undefined
      ? Rules
      : readonly ['sometimes', Rules];

export type MadePartial<Rules> = Overlaid<
  { [Path in keyof Rules]: Path extends PathHead<Path> ? Sometimes<Rules[Path]> : Rules[Path] },
  Record<Exclude<PathHead<keyof Rules>, keyof Rules>, undefined>
>;

type IsCovered<Path, Only extends string> = Path extends Only | `${Only}.${string}` ? true : false;

/** A scene may name paths inside a nested schema. */
type Narrowed<Rules, Only> = Rules extends readonly unknown[]
  ? { [Index in keyof Rules]: Narrowed<Rules[Index], Only> }
  : Rules extends FieldsSchema<infer Inner, infer Settings>
    ? FieldsSchema<Inner, Overlaid<Settings, { only: Only }>>
    : Rules extends SchemaLike
      ? Schema
      : Rules;

/** The paths of a scene, their parents and all below them. */
export type InScene<Rules, Only extends string> = {
  [Path in keyof Rules as IsCovered<Path, Only> extends true
    ? Path
    : [PathsBelow<Only, Path & string>] extends [never]
      ? never
      : Path]: IsCovered<Path, Only> extends true
    ? Rules[Path]
    : Narrowed<Rules[Path], PathsBelow<Only, Path & string>>;
};
