// The grammar of syntax.ts once more, for the type checker.
import type { ArgumentSyntax } from './syntax.js';

type Space = ' ' | '\t' | '\n' | '\r' | '\v' | '\f' | '\u00a0' | '\u3000' | '\ufeff';
type TrimStart<Text> = Text extends `${Space}${infer Rest}` ? TrimStart<Rest> : Text;
type TrimEnd<Text> = Text extends `${infer Rest}${Space}` ? TrimEnd<Rest> : Text;

/** `text.trim()` as a type. */
export type Trimmed<Text> = Text extends `${Space}${string}` | `${string}${Space}` ? TrimEnd<TrimStart<Text>> : Text;

/** `normalizeName` as a type. */
export type NormalizedName<Name> = Name extends `${infer Left}_${infer Right}`
  ? NormalizedName<`${Left}${Right}`>
  : Lowercase<Name & string>;

/** Whether the type stands for many texts, as `string` and `min:${number}` do. */
export type IsPattern<Text> = Record<never, never> extends Record<Text & string, 1> ? true : false;

type HasTextHole<Text> = string extends Text
  ? true
  : Text extends `${infer First}${infer Rest}`
    ? string extends First
      ? true
      : HasTextHole<Rest>
    : false;

/** Whether a rule string's type leaves its rules open. A hole for a number, which can hold no `|`, does not. */
export type IsOpaque<Text> = IsPattern<Text> extends true ? HasTextHole<Text> : false;

/** An argument, and what follows it from its separator on. */
interface Read<Value, After> {
  value: Value;
  after: After;
}

type ReadQuoted<Text, Stop extends string, Done extends string = ''> = Text extends `${infer Inside}"${infer After}`
  ? TrimStart<After> extends '' | `${Stop}${string}`
    ? Read<`${Done}${Inside}`, TrimStart<After>>
    : [',', TrimEnd<Inside>] extends [Stop, `${string}${',' | ':'}`]
      ? undefined
      : ReadQuoted<After, Stop, `${Done}${Inside}"`>
  : undefined;

type ReadText<Text> = Text extends `${infer Value}|${infer Rest}`
  ? Read<TrimEnd<Value>, `|${Rest}`>
  : Read<TrimEnd<Text>, ''>;

type ReadItem<Text> = Text extends `${infer Value},${infer Rest}`
  ? Value extends `${string}|${string}`
    ? ReadText<Text>
    : Read<TrimEnd<Value>, `,${Rest}`>
  : ReadText<Text>;

// A pattern is tried up to each `|` in turn. Blanking whole escapes and classes takes far fewer steps than one a character.
type NoEscapes<Text, Done extends string = ''> = Text extends `${infer Before}\\${infer _}${infer After}`
  ? NoEscapes<After, `${Done}${Before}x`>
  : `${Done}${Text & string}`;
type NoClasses<Text> = Text extends `${infer Before}[${string}]${infer After}` ? NoClasses<`${Before}x${After}`> : Text;
type NoGroups<Text> = Text extends `${infer A}(${infer B}`
  ? `${A}${B}` extends `${infer C})${infer D}`
    ? NoGroups<`${C}${D}`>
    : Text
  : Text;
type Bare<Pattern> = NoClasses<NoEscapes<Pattern>>;
type AreFlags<Text> = Text extends `${'d' | 'g' | 'i' | 'm' | 's' | 'u' | 'v' | 'y'}${infer Rest}`
  ? AreFlags<Rest>
  : Text extends ''
    ? true
    : false;

type ReadPattern<Text, Done extends string = ''> = Text extends `${infer Piece}|${infer Rest}`
  ? NoGroups<Bare<`${Done}${Piece}`>> extends `${string}${'(' | '['}${string}` | `${string}\\`
    ? ReadPattern<Rest, `${Done}${Piece}|`>
    : Read<string, `|${Rest}`>
  : Read<string, ''>;

/** The flags after the closing slash, if the pattern has one yet. */
type FlagsOf<Pattern> =
  Bare<Pattern> extends `/${infer Body}/${infer Flags}`
    ? Body extends `${string}[${string}`
      ? undefined
      : Trimmed<Flags>
    : undefined;

type ReadSlashed<Text, Done extends string = ''> = Text extends `${infer Piece}|${infer Rest}`
  ? FlagsOf<`${Done}${Piece}`> extends infer Flags extends string
    ? AreFlags<Flags> extends true
      ? Read<string, `|${Rest}`>
      : undefined
    : ReadSlashed<Rest, `${Done}${Piece}|`>
  : AreFlags<FlagsOf<`${Done}${Text & string}`>> extends true
    ? Read<string, ''>
    : undefined;

type ReadRegex<Text> = (Text extends `/${string}` ? ReadSlashed<Text> : undefined) extends infer Found extends object
  ? Found
  : ReadPattern<Text>;

type ReadArgument<Text, Syntax> = (
  Text extends `"${infer Quoted}`
    ? ReadQuoted<Quoted, Syntax extends 'list' ? ',' | '|' : '|'>
    : undefined
) extends infer Found extends object
  ? Found
  : Syntax extends 'list'
    ? ReadItem<Text>
    : Syntax extends 'text'
      ? ReadText<Text>
      : ReadRegex<Text>;

/** Reads from after a colon: `value` is the union of the arguments, and `after` holds the rules that follow. */
export type ReadArguments<Text, Syntax extends ArgumentSyntax, Values = never> =
  ReadArgument<TrimStart<Text>, Syntax> extends Read<infer Value, infer After>
    ? After extends `,${infer Rest}`
      ? ReadArguments<Rest, Syntax, Values | Value>
      : Read<Values | Value, After extends `|${infer Rest}` ? Rest : ''>
    : never;

/** Every first name and alias of a union of definitions. */
export type NamesOf<Definition> = Definition extends { name: infer Name }
  ? Name | (Definition extends { aliases: readonly (infer Alias)[] } ? Alias : never)
  : never;

/** What an editor offers where a rule string ends in an unfinished name. */
type Completions<Text, Names, Unfinished, Done extends string = ''> = Text extends `${infer Rule}|${infer Rest}`
  ? Completions<Rest, Names, Unfinished, `${Done}${Rule}|`>
  : Text extends Unfinished
    ? `${Done}${Extract<Names, `${Text & string}${string}`>}`
    : never;

/**
 * The type of a parameter that takes a rule string: the text itself, or else its mistakes, and either with completions.
 * A mistake is an object that holds the name as written. They pass through `infer`, so that the checker infers `Text` from
 * the argument as a whole.
 */
export type Checked<Text, Mistakes, Names> = [Mistakes] extends [never]
  ? Text extends '' | `${string}|`
    ? Completions<Text, Names, ''> extends infer Offers extends string
      ? Text | Offers
      : never
    : Text
  : Mistakes | Completions<Text, Names, Mistakes[keyof Mistakes]> extends infer Refusal extends string | object
    ? Refusal
    : never;
