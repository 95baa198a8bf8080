import type { View } from './field.js';
import type { FiltersGiving, RulesNamed } from './vocabulary.js';

type Switch = 'strict' | 'requiredByDefault' | 'skipOnEmpty' | 'stopOnError' | 'unknown' | 'scenes';
type Given<Options, Name> = Name extends keyof Options ? NonNullable<Options[Name]> : Record<never, never>;
type OutputsOf<Filters> = {
  -readonly [Name in keyof Filters]: Filters[Name] extends (...args: never[]) => infer Output ? Output : unknown;
} & {};

/** The options that bear on types. Local rules shrink to their names, and local filters to their outputs. */
export type SettingsOf<Options> = {
  -readonly [Name in keyof Options as Name & (Switch | 'validators' | 'customFilters')]: Name extends 'validators'
    ? keyof Given<Options, Name>
    : Name extends 'customFilters'
      ? OutputsOf<Given<Options, Name>>
      : Options[Name];
} & {};

type Blanked<Type> = { [Key in keyof Type]: 0 };

/** `{ ...old, ...new }`, with the keys in that order. */
export type Overlaid<Old, New, Keys = Blanked<Old> & Blanked<New>> = {
  [Key in keyof Keys]: Key extends keyof New ? New[Key] : Old[Key & keyof Old];
} & {};

/** Settings with later ones laid over them, as `extend` does it. */
export type Merged<Old, New, Names = Blanked<Old> & Blanked<New>> = {
  [Name in keyof Names]: Name extends keyof Old & keyof New
    ? Name extends 'validators'
      ? Old[Name] | New[Name]
      : Name extends 'scenes' | 'customFilters'
        ? Overlaid<Given<Old, Name>, Given<New, Name>>
        : New[Name]
    : Name extends keyof New
      ? New[Name]
      : Old[Name & keyof Old];
} & {};

export type StopOf<Settings> = 'stopOnError' extends keyof Settings ? Settings['stopOnError'] : 'field';

export type ScenesOf<Settings> = Given<Settings, 'scenes'>;

export type LocalsOf<Settings> =
  | ('validators' extends keyof Settings ? RulesNamed<Settings['validators']> : never)
  | ('customFilters' extends keyof Settings ? FiltersGiving<Given<Settings, 'customFilters'>> : never);

/** An option counts only where it is sure to be on, which errs on the side of the wider type. */
type ModeOf<Settings> =
  | (Settings extends { strict: true } ? 'strict' : never)
  | (Settings extends { requiredByDefault: true } ? 'requiredByDefault' : never)
  | (Settings extends { skipOnEmpty: false } ? 'checksEmpty' : never)
  | (Settings extends { unknown: 'keep' } ? 'keep' : never);

/** The condition drops the alias, whose arguments the checker would otherwise carry along. */
export type ViewOf<Side, Settings> = Side extends unknown ? View<Side, ModeOf<Settings>, LocalsOf<Settings>> : never;
