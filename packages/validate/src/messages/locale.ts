import type { Issue } from '../errors/errors.js';
import type { BuiltInRule } from '../rules/built-in.js';
import type { generalMessages } from './general.js';

/** What a message function is given: the issue so far, with the field's label and the value that failed. */
export interface MessageDetails extends Omit<Issue, 'message'> {
  /** The field's label, or else its path. */
  readonly label: string;
  readonly value: unknown;
}

/** Text with placeholders such as `{field}` and `{0}`, or a function of the issue. */
export type Message = string | ((issue: MessageDetails) => string);

/** Messages by `field.rule`, `field` or `rule`. Under a field there may be `{ rule: message }` or `'rule:message'` lines. */
export type MessageMap = Readonly<Record<string, Message | Readonly<Record<string, Message>> | readonly string[]>>;

/** The names that messages use for fields, by path. */
export type LabelMap = Readonly<Record<string, string>>;

type KeysOf<Rule> = Rule extends { name: infer Name extends string; message?: infer Message }
  ? Message extends string
    ? Name
    : Message extends object
      ? `${Name}.${keyof Message & string}`
      : never
  : never;

/** A rule's name, or `name.variant` for a rule with several messages. */
export type MessageKey = KeysOf<BuiltInRule> | keyof typeof generalMessages;

/** The built-in messages in one language, and an app's own words in it. */
export interface Locale {
  /** The BCP 47 tag, which `Accept-Language` is matched against. */
  readonly code: string;
  readonly messages: Readonly<Record<MessageKey, string>>;
  /** Which form of `{0:item|items}` a number takes, counted from 0. By default the first for 1, else the second. */
  readonly plural?: ((count: number) => number) | undefined;
  /** The word between the last two of several alternatives, with its spaces. By default `' or '`. */
  readonly or?: string | undefined;
  /** What stands between the items of a list. By default `', '`. */
  readonly comma?: string | undefined;
  /** The words for `today` and `now` as the limit of a date. */
  readonly today?: string | undefined;
  readonly now?: string | undefined;
  /** Labels that win over the schema's. */
  readonly labels?: LabelMap | undefined;
  /** Messages that win over the schema's. */
  readonly custom?: MessageMap | undefined;
}
