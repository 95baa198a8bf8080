import type { Run } from '../engine/run.js';
import type { Node, Path } from '../plan/plan.js';
import type { Rule } from '../rules/definition.js';
import { spellingsOf } from '../rules/spellings.js';
import type { Locale, Message } from './locale.js';
import { callWords, globalMessages } from './sources.js';
import { type Row, rowForField, rowForRule, singlesOutItem, tableOf } from './table.js';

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

function labelSources(run: Run, locale: Locale | undefined): Source[] {
  return [[tableOf(locale?.labels, 'labels'), 0], ...schemaSources(run, 'labels')];
}

/** The locale's, the schemas' and the global ones, in the order in which they win. */
function messageGroups(run: Run, locale: Locale | undefined): Source[][] {
  return [[[tableOf(locale?.custom, 'messages'), 0]], schemaSources(run, 'messages'), [[globalMessages().rows, 0]]];
}

export function labelOf(path: Path, run: Run, locale: Locale | undefined): string | undefined {
  for (const [rows, depth] of labelSources(run, locale)) {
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

/** The application's own message for a failure at a full path, if it has one. */
export function messageOf(rule: Rule, path: Path, run: Run, locale: Locale | undefined): Message | undefined {
  const spellings = spellingsOf(rule);
  for (const sources of messageGroups(run, locale)) {
    const message = findIn(sources, path, spellings);
    if (message !== undefined) return message;
  }
  return undefined;
}

/** Whether the same message and label hold for every item that a node stands for. */
export function holdsForAllItems({ wildcards, keys }: Node, run: Run, locale: Locale | undefined): boolean {
  if (wildcards === 0) return true;
  const sources = [...messageGroups(run, locale).flat(), ...labelSources(run, locale)];
  const allRows = sources.flatMap(([rows]) => rows);
  return !singlesOutItem(allRows, keys);
}
