// What a field's flags mean for its key. `Mode` is the union of the options that are on.
import type { Flag } from './vocabulary.js';

export type Has<Notes, Wanted> = [Notes & Wanted] extends [never] ? false : true;

type Excusing = Exclude<Flag, 'nullable' | 'confirmed' | 'mayBeNull'>;
type IsRequired<Notes, Mode> = 'required' extends Notes
  ? true
  : 'requiredByDefault' extends Mode
    ? Has<Notes, Excusing> extends true
      ? false
      : true
    : false;
type Skipping = 'sometimes' | 'mayExclude' | 'opaque';

/** Whether each output has the key. */
export type AlwaysOutput<Notes, Mode> =
  Has<Notes, Skipping | 'prohibited' | 'mayProhibit'> extends true
    ? false
    : 'default' extends Notes
      ? true
      : IsRequired<Notes, Mode>;

/** Whether each input needs the key. */
export type AlwaysInput<Notes, Mode> =
  Has<Notes, Skipping | 'prohibited' | 'mayProhibit'> extends true
    ? false
    : 'present' extends Notes
      ? true
      : 'default' extends Notes
        ? false
        : IsRequired<Notes, Mode>;

/** The output of a field whose rules give `Value`. */
export type WithEmptyOutput<Value, Notes> = 'opaque' extends Notes
  ? unknown
  : 'prohibited' extends Notes
    ? never
    : Has<Notes, 'nullable' | 'mayBeNull'> extends true
      ? Value | null
      : Value;

/** Taken out of a tuple, so that an editor shows its members and not its name. */
export type Empty = ['' | null | undefined][0];

type EmptyInput<Notes, Mode, IsItem> =
  Has<Notes, 'prohibited' | 'mayProhibit'> extends true
    ? Empty
    : 'filled' extends Notes
      ? never
      : 'default' extends Notes
        ? Empty
        : IsRequired<Notes, Mode> extends true
          ? 'nullable' extends Notes
            ? null
            : never
          : 'nullable' extends Notes
            ? Empty
            : IsItem extends true
              ? never
              : 'implied' extends Notes
                ? Empty
                : 'checksEmpty' extends Mode
                  ? undefined
                  : Empty;

/** The input of a field whose rules take `Value`. */
export type WithEmptyInput<Value, Notes, Mode, IsItem = false> =
  Has<Notes, 'opaque' | 'mayExclude'> extends true
    ? unknown
    :
        | ('prohibited' extends Notes ? never : Value)
        | EmptyInput<Notes, Mode, IsItem>
        | ([IsItem, AlwaysInput<Notes, Mode>] extends [false, false] ? undefined : never);
