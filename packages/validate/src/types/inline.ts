// Types the value of an inline function. The checker must do that before it knows the rules as a whole, so it infers a
// draft of them, in which each function that waits for its parameters is `unknown`.
import type { RuleContext, RuleFunction } from '../rules/custom.js';
import type { OutputValue } from './output-value.js';
import type { Around } from './parent.js';
import type { Field, Parse, StepsOf } from './parse.js';
import type { Entry } from './rules.js';
import type { Step } from './vocabulary.js';

/** The entries before and after the one at `Index`, without the functions. */
type Split<List, Index, Seen extends unknown[] = [], Before extends unknown[] = []> = List extends readonly [
  infer First,
  ...infer Rest,
]
  ? `${Seen['length']}` extends Index
    ? [Before, Rest]
    : Split<Rest, Index, [...Seen, First], unknown extends First ? Before : [...Before, First]>
  : [[string], []];

/** Where a failure need not end the field, only type rules and filters vouch for the value. */
type Vouching<Steps, Stop, Kept extends unknown[] = []> = false extends Stop
  ? Steps extends [infer Next, ...infer Rest]
    ? Vouching<Rest, Stop, Next extends Step<'check' | 'in' | 'convert'> ? Kept : [...Kept, Next]>
    : Kept
  : Steps;

/** A type rule that stands later moves ahead of the function, but not ahead of a filter. */
type MovesAhead<Steps> = Steps extends [infer First extends Step<'type'>, ...unknown[]] ? [First] : [];

/** A parent's function may see its children before or after they are cleaned. */
type Container<Steps extends unknown[]> = Around<Steps>['after'] extends []
  ? OutputValue<Steps> extends unknown[]
    ? unknown[]
    : OutputValue<Steps>
  : unknown;

type ValueAfter<Before, After, Stop, IsParent> = [Before, After] extends [
  infer Earlier extends Field,
  infer Later extends Field,
]
  ? 'opaque' extends Earlier['notes']
    ? unknown
    : [...Earlier['settled'], ...MovesAhead<StepsOf<Later>>, ...Earlier['recent']] extends infer Steps extends unknown[]
      ? IsParent extends true
        ? Container<Steps>
        : OutputValue<Vouching<Steps, Stop>>
      : never
  : never;

type HasChildren<Paths, Path> = [Extract<Paths, `${Path & string}.${string}`>] extends [never] ? false : true;

type ValueAt<List, Index, Locals, Stop, IsParent> =
  Split<List, Index> extends [infer Before, infer After]
    ? ValueAfter<Parse<Before, Locals>, Parse<After, Locals>, Stop, IsParent>
    : never;

/** An interface, so that the checker looks inside only where there is a function. */
interface Inline<in out List, in out Index, in out Locals, in out Stop, in out Paths, in out Path> {
  // biome-ignore lint/style/useShorthandFunctionType: see above
  (
    value: ValueAt<List, Index, Locals, Stop, HasChildren<Paths, Path>>,
    args: readonly string[],
    ctx: RuleContext,
  ): ReturnType<RuleFunction>;
}

type DraftList<List, Locals, Stop, Paths, Path> = {
  readonly [Index in keyof List]: unknown extends List[Index]
    ? Inline<List, Index, Locals, Stop, Paths, Path>
    : List[Index];
};

/** A map of fields or the list of one field, with a type for each of its inline functions. */
export type Drafted<Draft, Locals, Stop> = {
  readonly [Key in keyof Draft]: unknown extends Draft[Key]
    ? Inline<Draft, Key, Locals, Stop, never, never>
    : Draft[Key] extends Entry
      ? Draft[Key]
      : DraftList<Draft[Key], Locals, Stop, keyof Draft, Key>;
};
