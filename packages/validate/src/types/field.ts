// The type of one field. All of it depends on the field's rules alone, so the checker reuses it across schemas.
import type { InputValue } from './input-value.js';
import type { OutputValue } from './output-value.js';
import type { Around, Cut, ParentInput, ParentOutput } from './parent.js';
import type { Field, Parse, StepsOf } from './parse.js';
import type { AlwaysInput, AlwaysOutput, Has, WithEmptyInput, WithEmptyOutput } from './presence.js';

/** The side that is wanted, the options that are on, and the schema's own rules and filters. */
export interface View<Side = unknown, Mode = unknown, Locals = unknown> {
  side: Side;
  mode: Mode;
  locals: Locals;
}

type Finished<Value, Notes, As extends View, IsItem> = As['side'] extends 'output'
  ? WithEmptyOutput<Value, Notes>
  : WithEmptyInput<Value, Notes, As['mode'], IsItem>;

/** In a tuple, because the checker does not cache a conditional type that is the direct result of another. */
type LeafOf<Parsed, As extends View, IsItem, Known> = Parsed extends Field
  ? [
      Finished<
        As['side'] extends 'output'
          ? OutputValue<StepsOf<Parsed>, Known>
          : InputValue<StepsOf<Parsed>, Has<As['mode'], 'strict'>>,
        Parsed['notes'],
        As,
        IsItem
      >,
    ]
  : never;

/** A field without children. `Known` is what its parent has found its value to be. */
export type Leaf<Rules, As extends View, IsItem = false, Known = unknown> = LeafOf<
  Parse<Rules, As['locals']>,
  As,
  IsItem,
  Known
>[0];

/** The steps of a parent, cut at its children. */
export type PartsOf<Parsed extends Field> = Around<StepsOf<Parsed>> extends infer Parts extends Cut ? Parts : never;

/** A field whose children are of type `Children`. */
export type Parent<Parsed extends Field, Children, As extends View, IsItem> = Finished<
  As['side'] extends 'output'
    ? ParentOutput<PartsOf<Parsed>, Children>
    : ParentInput<PartsOf<Parsed>, Has<As['mode'], 'strict'>, Children>,
  Parsed['notes'],
  As,
  IsItem
>;

type Needs<Parsed, As extends View> = Parsed extends Field
  ? As['side'] extends 'output'
    ? AlwaysOutput<Parsed['notes'], As['mode']>
    : AlwaysInput<Parsed['notes'], As['mode']>
  : never;

/** Whether the field's key is never missing. */
export type IsNeeded<Rules, As extends View> = Needs<Parse<Rules, As['locals']>, As> extends true ? true : false;

export type IsConfirmed<Rules, As extends View> = 'confirmed' extends Parse<Rules, As['locals']>['notes']
  ? true
  : false;

/** One side of the schema of one value. */
export type SingleType<Rules, As extends View> =
  IsNeeded<Rules, As> extends true ? Leaf<Rules, As> : Leaf<Rules, As> | undefined;
