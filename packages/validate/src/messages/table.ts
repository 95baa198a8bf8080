import { DefinitionError, normalizeName, splitPath } from '@org/goutil/internal';
import type { Path } from '../plan/plan.js';
import type { LabelMap, Message, MessageMap } from './locale.js';

/** One message or label, under the keys of its path. For a message the last key may be a rule. */
export interface Row {
  keys: readonly string[];
  text: Message;
}

function rowsUnder(key: string, entry: unknown, option: string): Row[] {
  const keys = splitPath(key);
  if (typeof entry === 'string' || (typeof entry === 'function' && option === 'messages'))
    return [{ keys, text: entry as Message }];
  const refuse = (cause: string): never => {
    throw new DefinitionError(`Option "${option}", key "${key}": ${cause}`, { option });
  };
  if (typeof entry !== 'object' || entry === null || option === 'labels') return refuse('It must be text.');
  const pairs = Array.isArray(entry)
    ? entry.map((line) => /^([^:]+):(.*)$/s.exec(String(line))?.slice(1) ?? refuse('Each line must be "rule:message".'))
    : Object.entries(entry);
  return pairs.map(([rule, text]) =>
    typeof text === 'string' || typeof text === 'function'
      ? { keys: [...keys, rule.trim()], text }
      : refuse('A message must be text or a function.'),
  );
}

const tables = new WeakMap<object, Row[]>();

/** The rows of a map of messages or labels, the ones with fewer `*` first. */
export function tableOf(map: MessageMap | LabelMap | undefined, option: 'messages' | 'labels'): Row[] {
  if (!map) return [];
  let rows = tables.get(map);
  if (!rows) {
    const wildcards = ({ keys }: Row): number => keys.filter((key) => key === '*').length;
    rows = Object.entries(map).flatMap(([key, entry]) => rowsUnder(key, entry, option));
    tables.set(
      map,
      rows.sort((a, b) => wildcards(a) - wildcards(b)),
    );
  }
  return rows;
}

function covers({ keys }: Row, path: Readonly<Path>): boolean {
  return path.every((key, index) => keys[index] === '*' || keys[index] === String(key));
}

/** The row for exactly this field. The root is known as `input`. */
export function rowForField(rows: Row[], path: Readonly<Path>): Row | undefined {
  const keys = path.length > 0 ? path : ['input'];
  return rows.find((row) => row.keys.length === keys.length && covers(row, keys));
}

/** The row for a rule under this field. With no path, the row for the rule wherever it fails. */
export function rowForRule(
  rows: Row[],
  path: Readonly<Path> | undefined,
  spellings: readonly string[],
): Row | undefined {
  const keys = path?.length === 0 ? ['input'] : (path ?? []);
  return rows.find(
    (row) =>
      row.keys.length === keys.length + 1 &&
      covers(row, keys) &&
      spellings.includes(normalizeName(row.keys.at(-1) as string)),
  );
}

/** Whether a row names one item where the pattern has `*`, so that the items differ in their messages. */
export function singlesOutItem(rows: Row[], pattern: readonly string[]): boolean {
  return rows.some(({ keys }) =>
    keys[0] === pattern[0] || keys[0] === '*' || pattern[0] === '*'
      ? pattern.some((key, index) => key === '*' && (keys[index] ?? '*') !== '*')
      : false,
  );
}
