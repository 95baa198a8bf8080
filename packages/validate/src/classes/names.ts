import { splitPath, writeKey } from '@org/goutil/internal';
import type { Message, MessageMap } from '../messages/locale.js';
import { tableOf } from '../messages/table.js';
import type { Blueprint } from './blueprint.js';

export function joinPath(keys: readonly string[]): string {
  return keys.map((key) => key.replaceAll('.', '\\.')).join('.');
}

/** The path with the field's `name` for its first key, if that is a property which has one. */
export function inputPath(path: string, blueprint: Pick<Blueprint, 'members' | 'renamed'> | undefined): string {
  if (!blueprint || blueprint.renamed.size === 0) return path;
  const [first = '', ...below] = splitPath(path);
  const key = blueprint.members.has(first) ? undefined : blueprint.renamed.get(first);
  return key === undefined ? path : joinPath([key, ...below]);
}

/** Several maps of messages or labels as one, keyed by input paths. An earlier map wins. */
export function wordsByInputPath(
  maps: readonly MessageMap[],
  option: 'messages' | 'labels',
  blueprint: Pick<Blueprint, 'members' | 'renamed'>,
): Record<string, Message> {
  const words: Record<string, Message> = {};
  for (const { keys, text } of maps.flatMap((map) => tableOf(map, option))) {
    const path = inputPath(joinPath(keys), blueprint);
    if (!Object.hasOwn(words, path)) writeKey(words, path, text);
  }
  return words;
}
