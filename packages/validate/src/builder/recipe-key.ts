import { programOf } from '../engine/program.js';
import { isRuleCall } from '../plan/tokens.js';
import { globalVocabulary } from '../plan/vocabulary.js';
import { isAsyncFunction } from '../rules/custom.js';
import { configured } from '../schema/config.js';
import { isObject, timeOf } from '../values/kinds.js';
import { type Clause, type Recipe, SETTINGS, unwrap } from './recipe.js';

/** Stands before a tag in a key, so that no user's value can pass for one. */
const TAG = {};
const DEEPEST = 8;

type Setting = (typeof SETTINGS)[number];

/** Spells a value out, so that two keys are equal only if their plans are. */
export function addValue(key: unknown[], value: unknown, depth = 0): void {
  if (typeof value !== 'object' || value === null) key.push(value);
  else if (depth < DEEPEST && Array.isArray(value)) {
    key.push(TAG, 'list', value.length);
    for (const item of value) addValue(key, item, depth + 1);
  } else if (depth < DEEPEST && isObject(value)) {
    const names = Object.keys(value);
    key.push(TAG, 'object', names.length);
    for (const name of names) {
      key.push(name);
      addValue(key, value[name], depth + 1);
    }
  } else if (value instanceof RegExp) key.push(TAG, 'pattern', value.source, value.flags);
  else if (timeOf(value) !== undefined) key.push(TAG, 'date', timeOf(value));
  // It may change unseen, so this key is to match no other.
  else key.push({});
}

function addRules(key: unknown[], rules: unknown): void {
  if (typeof rules === 'function') key.push(TAG, isAsyncFunction(rules));
  else if (isRuleCall(rules)) {
    key.push(TAG, 'call', rules.name, rules.args.length);
    for (const arg of rules.args) addValue(key, arg);
  } else if (Array.isArray(rules)) {
    key.push(TAG, 'items', rules.length);
    for (const item of rules) addRules(key, item);
  } else if (programOf(rules)) key.push(programOf(rules));
  else addValue(key, rules);
}

function addClause(key: unknown[], { kind, fields, content, adjustments }: Clause): void {
  key.push(kind, fields);
  if (typeof content === 'string') key.push(content);
  else addRules(key, content);
  if (!adjustments) return;
  const { message, check, filter, skipEmpty } = adjustments;
  key.push(TAG, message !== undefined, check && isAsyncFunction(check), filter !== undefined, skipEmpty);
}

/** What the recipe's plan depends on. Of a function that is only whether it is async, and messages are left out. */
export function keyOf({ blueprint, clauses, options, scene, filtersOnly }: Recipe): unknown[] {
  const key: unknown[] = [globalVocabulary(), configured(), blueprint, filtersOnly];
  for (const clause of clauses) addClause(key, clause);
  for (const name in options) if (SETTINGS.includes(name as Setting)) key.push(name, options[name as Setting]);
  if (options.validators) {
    for (const [name, validator] of Object.entries(options.validators)) {
      const { async, message } = unwrap(validator);
      key.push('validator', name, async, message);
    }
  }
  if (options.customFilters) for (const name of Object.keys(options.customFilters)) key.push('filter', name);
  if (scene) addValue(key, scene.paths);
  return key;
}
