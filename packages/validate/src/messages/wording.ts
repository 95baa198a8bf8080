import { splitPath } from '@org/goutil/internal';
import type { Run } from '../engine/run.js';
import { fieldName } from '../errors/errors.js';
import type { Node, Path, Use } from '../plan/plan.js';
import { spellingsOf } from '../rules/spellings.js';
import type { Locale, Message, MessageKey } from './locale.js';
import { type CallWords, callWords, currentLocale, globalMessages } from './sources.js';
import { type Row, rowForField, rowForRule, singlesOutItem, tableOf } from './table.js';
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

/** A table, and how many keys of a full path lie above the schema that it belongs to. */
type Source = [rows: Row[], depth: number];

/** The tables of the run's schema and of those around it, the outermost first. */
function schemaSources(innermost: Run, option: 'messages' | 'labels'): Source[] {
  const runs: Run[] = [];
  for (let run: Run | undefined = innermost; run; run = run.mount?.run) runs.push(run);
  let depth = 0;
  const sources = runs.reverse().flatMap(({ mount, plan }): Source[] => {
    depth += mount?.node.keys.length ?? 0;
    const map = plan.definition.settings[option];
    return map ? [[tableOf(map, option), depth]] : [];
  });
  const ofCall = callWords(innermost)?.[option];
  return ofCall ? [[tableOf(ofCall, option), 0], ...sources] : sources;
}

function labelOf(path: Path, run: Run, locale: Locale | undefined): string | undefined {
  const sources: Source[] = [[tableOf(locale?.labels, 'labels'), 0], ...schemaSources(run, 'labels')];
  for (const [rows, depth] of sources) {
    const row = rowForField(rows, path.slice(depth));
    if (row) return row.text as string;
  }
  return undefined;
}

/** Within one group of tables, the outermost word on the field wins, and then the innermost word on the rule. */
function findIn(sources: Source[], path: Path, spellings: string[]): Message | undefined {
  for (const [rows, depth] of sources) {
    const row = rowForRule(rows, path.slice(depth), spellings) ?? rowForField(rows, path.slice(depth));
    if (row) return row.text;
  }
  return sources.map(([rows]) => rowForRule(rows, undefined, spellings)).findLast(Boolean)?.text;
}

function builtIn({ rule }: Use, variant: string | undefined, locale: Locale | undefined): string {
  const { message, messageKey = rule.name } = rule;
  const english = typeof message === 'object' ? message[variant as string] : message;
  return (
    locale?.messages[(typeof message === 'object' ? `${messageKey}.${variant}` : messageKey) as MessageKey] ??
    (english as string)
  );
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
  const global = globalMessages();
  const groups: Source[][] = [
    [[tableOf(locale?.custom, 'messages'), 0]],
    schemaSources(run, 'messages'),
    [[global.rows, 0]],
  ];
  const spellings = spellingsOf(use.rule);
  const found = groups.reduce<Message | undefined>(
    (message, sources) => message ?? findIn(sources, path, spellings),
    undefined,
  );
  const message = found ?? said ?? builtIn(use, variant, locale);
  const label = labelOf(path, run, locale);
  const parts = typeof message === 'string' ? fillArguments(message, spokenArguments(use, locale), locale) : [];

  const render: Wording['render'] = (field, at, value, current) => {
    if (typeof message === 'function')
      return message({ field, path: at, rule: use.rule.name, args: use.args, label: label ?? field, value });
    const fill = ({ name }: Slot): string => {
      if (name === 'field') return label ?? field;
      if (name === 'value') return show(value);
      return name === 'other'
        ? alternatives(otherNames(use, current, locale), locale)
        : listed(otherNames(use, current, locale), locale);
    };
    return parts.map((part) => (typeof part === 'string' ? part : fill(part))).join('');
  };

  const field = node?.wildcards === 0 ? fieldName(path) : undefined;
  const isConstant =
    field !== undefined && typeof message === 'string' && !parts.some((part) => (part as Slot).name === 'value');
  const tables = (): Row[] =>
    [...groups.flat(), ...schemaSources(run, 'labels'), [tableOf(locale?.labels, 'labels'), 0] as Source].flatMap(
      ([rows]) => rows,
    );
  const reusable = node !== undefined && (node.wildcards === 0 || !singlesOutItem(tables(), node.keys));
  return {
    use,
    locale,
    words: callWords(run),
    version: global.version,
    variant,
    reusable,
    field,
    text: isConstant ? render(field, path, undefined, run) : undefined,
    render,
  };
}
