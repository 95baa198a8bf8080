// The type of a parameter that takes rules. Where they hold a mistake, it is a type that names the mistake at its place.
import type { Checked } from '@org/goutil/internal';
import type { Parse } from './parse.js';
import type { Flag, KnownName } from './vocabulary.js';

type NotesOf<Rules, Locals> = Rules extends unknown ? Parse<Rules, Locals>['notes'] : never;
type Mistakes<Rules, Locals> = Exclude<NotesOf<Rules, Locals>, string>;

type CheckedEntry<Entry, Locals> = Entry extends string
  ? Checked<Entry, Mistakes<[Entry], Locals>, KnownName<Locals>>
  : [Mistakes<Entry, Locals>] extends [never]
    ? Entry
    : Mistakes<Entry, Locals>;

/** One field's rules if all their names exist, and otherwise a type that names the mistake. */
export type CheckedField<Rules, Locals = never> = Rules extends string
  ? Checked<Rules, Mistakes<Rules, Locals>, KnownName<Locals>>
  : Rules extends readonly unknown[]
    ? { readonly [Index in keyof Rules]: CheckedEntry<Rules[Index], Locals> }
    : CheckedEntry<Rules, Locals>;

type CheckedMap<Rules, Locals> = { readonly [Path in keyof Rules]: CheckedField<Rules[Path], Locals> };

/**
 * Rules without a mistake are their own type, which costs no comparison. The other branch passes through `infer`, so that
 * the checker infers nothing from it.
 */
export type CheckedRules<Rules, Locals, IsMap> =
  NotesOf<IsMap extends true ? Rules[keyof Rules] : Rules, Locals> extends Flag
    ? Rules
    : (IsMap extends true ? CheckedMap<Rules, Locals> : CheckedField<Rules, Locals>) extends infer Remarked extends
          | string
          | object
      ? Remarked
      : never;
