import { inputPath, wordsByInputPath } from '../classes/names.js';
import type { LabelMap, Message } from '../messages/locale.js';
import type { CallWords } from '../messages/sources.js';
import { aliasAt } from './adjusted-rule.js';
import { fieldsOf, type Recipe } from './recipe.js';
import { addValue } from './recipe-key.js';
import { TrieCache } from './trie-cache.js';

const remembered = /* @__PURE__ */ new TrieCache<CallWords>();

function gather({ clauses, options, blueprint }: Recipe): CallWords {
  const ofRules: Record<string, Message> = {};
  for (const [position, clause] of clauses.entries()) {
    const message = clause.adjustments?.message;
    if (message === undefined) continue;
    for (const field of fieldsOf(clause)) ofRules[`${inputPath(field, blueprint)}.${aliasAt(position)}`] = message;
  }
  // The first row that fits wins.
  const messages = { ...ofRules, ...options.messages };
  const labels = { ...options.labels };
  if (!blueprint) return { messages, labels };
  return {
    messages: wordsByInputPath([messages], 'messages', blueprint),
    labels: wordsByInputPath([labels], 'labels', blueprint) as LabelMap,
  };
}

/** A validation's messages and labels. Equal texts give the same object, by which a plan remembers what it has looked up. */
export function wordsOf(recipe: Recipe): CallWords | undefined {
  const { clauses, options, blueprint } = recipe;
  const key: unknown[] = [];
  for (const [position, { fields, adjustments }] of clauses.entries()) {
    if (adjustments?.message !== undefined) key.push(position, fields, adjustments.message);
  }
  if (key.length === 0 && !options.messages && !options.labels) return undefined;
  key.push(blueprint);
  addValue(key, options.messages);
  addValue(key, options.labels);
  // A function may be a closure of one request.
  return key.some((part) => typeof part === 'function') ? gather(recipe) : remembered.get(key, gather, recipe);
}
