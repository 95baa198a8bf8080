import type { KnownKeysOnly, ValueFrom, ValueOf } from '@org/cflag/internal';
import type { StandardSchema } from '@org/goutil/internal/terminal';
import type { CheckedField, RulesOutput } from '@org/validate/internal';

/** Rules that start with one of these take a `multiple` value as a whole. */
export type ListRule = 'array' | 'arr' | 'list' | 'slice' | 'strings' | 'ints';

type Kind = 'option' | 'argument';

type RuledValue<Field, Rules, Output, Of extends Kind> = unknown extends Output
  ? string extends Rules
    ? ValueFrom<Field, unknown>
    : // Rules such as `min:1` give no type, and leave the value as it is.
      ValueOf<Field, Of>
  : [Field, Rules] extends [{ multiple: true }, ListRule | `${ListRule}|${string}`]
    ? Output
    : ValueFrom<Field, Output>;

type FieldValue<Field, Of extends Kind> = Field extends { validate: StandardSchema }
  ? ValueOf<Field, Of>
  : Field extends { rules: infer Rules extends string }
    ? RuledValue<Field, Rules, Exclude<RulesOutput<Rules>, undefined>, Of>
    : ValueOf<Field, Of>;

/** The values of a map of options or of arguments. */
export type FieldValues<Fields, Of extends Kind> = {
  -readonly [Key in keyof Fields]: FieldValue<Fields[Key], Of>;
} & {};

/** The option maps of `inherits` as one. */
export type Merged<Maps> = Maps extends readonly [infer First, ...infer Others] ? First & Merged<Others> : unknown;

type KnownRulesOnly<Field> = Field extends { rules: infer Rules extends string }
  ? [Rules] extends [CheckedField<Rules>]
    ? unknown
    : { rules: Exclude<CheckedField<Rules>, string> }
  : unknown;

/** Turns unknown keys and misspelt rules into compile errors. */
export type Checked<Fields, Known> = KnownKeysOnly<Fields, Known> & {
  [Key in keyof Fields]: KnownRulesOnly<Fields[Key]>;
};
