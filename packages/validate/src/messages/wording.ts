import { splitPath } from '@org/goutil/internal';
import type { Run } from '../engine/run.js';
import { fieldName } from '../errors/errors.js';
import type { Node, Path, Use } from '../plan/plan.js';
import { checkOptions } from '../schema/options.js';
import type { Locale, Message, MessageKey } from './locale.js';
import { holdsForAllItems, labelOf, messageOf } from './look-up.js';
import { type CallWords, callWords, currentLocale, messageVersion } from './sources.js';
import { alternatives, fillArguments, listed, type Slot, show } from './template.js';

/** A message that has been looked up, and the circumstances under which it holds. */
export interface Wording {
  use: Use;
  locale: Locale | undefined;
  words: CallWords | undefined;
  version: number;
  variant: string | undefined;
  /** Whether it holds for every item that the node stands for. */
  reusable: boolean;
  /** The field's name and the whole message, where they are always the same. */
  field: string | undefined;
  text: string | undefined;
  render(field: string, path: Path, value: unknown, run: Run): string;
}

const hasSlot = (parts: (string | Slot)[], name: Slot['name']): boolean =>
  parts.some((part) => typeof part !== 'string' && part.name === name);

function builtIn({ rule }: Use, variant: string | undefined, locale: Locale | undefined): Message {
  const { message, messageKey = rule.name } = rule;
  const hasVariants = typeof message === 'object';
  const key = (hasVariants ? `${messageKey}.${variant}` : messageKey) as MessageKey;
  return locale?.messages[key] ?? ((hasVariants ? message[variant as string] : message) as Message);
}

/** The arguments, with the locale's word for a limit of `today` or `now`. */
function spokenArguments({ args, behaviour }: Use, locale: Locale | undefined): readonly unknown[] {
  const word = behaviour.volatile && String(args[0]).toLowerCase();
  return word === 'today' || word === 'now' ? [locale?.[word] ?? args[0]] : args;
}

function otherNames(use: Use, run: Run, locale: Locale | undefined): string[] {
  return use.references.map((reference) => {
    const path = run.fullPath(splitPath(reference));
    return labelOf(path, run, locale) ?? fieldName(path);
  });
}

/** Looks up the message for a failure at a full path. With a node, it is meant to be remembered there. */
export function wordingFor(
  use: Use,
  variant: string | undefined,
  run: Run,
  path: Path,
  said?: string,
  node?: Node,
): Wording {
  const locale = currentLocale(run);
  // A call's options are not checked up front, which would slow every call.
  if (locale && !locale.messages) checkOptions({ locale });
  const message = messageOf(use.rule, path, run, locale) ?? said ?? builtIn(use, variant, locale);
  const label = labelOf(path, run, locale);
  const parts = typeof message === 'string' ? fillArguments(message, spokenArguments(use, locale), locale) : [];

  const render: Wording['render'] = (field, at, value, current) => {
    if (typeof message === 'function')
      return message({ field, path: at, rule: use.rule.name, args: use.args, label: label ?? field, value });
    const fill = ({ name }: Slot): string => {
      if (name === 'field') return label ?? field;
      if (name === 'value') return show(value);
      const others = otherNames(use, current, locale);
      return name === 'other' ? alternatives(others, locale) : listed(others, locale);
    };
    return parts.map((part) => (typeof part === 'string' ? part : fill(part))).join('');
  };

  const field = node?.wildcards === 0 ? fieldName(path) : undefined;
  const isConstant = field !== undefined && typeof message === 'string' && !hasSlot(parts, 'value');
  return {
    use,
    locale,
    words: callWords(run),
    version: messageVersion(),
    variant,
    reusable: node !== undefined && holdsForAllItems(node, run, locale),
    field,
    text: isConstant ? render(field, path, undefined, run) : undefined,
    render,
  };
}
