import { DefinitionError } from '@org/goutil/internal';
import { programOf } from '../engine/program.js';
import { tableOf } from '../messages/table.js';
import type { Definition, Entry, Settings } from '../plan/definition.js';
import { isRuleCall } from '../plan/tokens.js';
import { globalVocabulary, type Vocabulary } from '../plan/vocabulary.js';
import { isObject } from '../values/kinds.js';
import { configured } from './config.js';
import { checkOptions, type SchemaOptions } from './options.js';

function defaultSettings(): Settings {
  const { stopOnError = 'field', skipOnEmpty = true, maxErrors = 1000, compile = 'auto' } = configured();
  return {
    strict: false,
    stopOnError,
    skipOnEmpty,
    requiredByDefault: false,
    unknown: 'strip',
    maxErrors,
    compile,
    scenes: undefined,
    messages: undefined,
    labels: undefined,
    locale: undefined,
  };
}

/** The settings with options laid over them. Maps are merged into copies, so that no later change reaches a schema. */
export function applyOptions(
  settings: Settings,
  vocabulary: Vocabulary,
  options: SchemaOptions | undefined,
): Pick<Definition, 'settings' | 'vocabulary'> {
  if (options === undefined) return { settings, vocabulary };
  checkOptions(options);
  const { validators, customFilters, scenes, messages, labels, ...rest } = options;
  const merged: Settings = {
    ...settings,
    ...Object.fromEntries(Object.entries(rest).filter(([, value]) => value !== undefined)),
  };
  if (scenes)
    merged.scenes = {
      ...settings.scenes,
      ...Object.fromEntries(
        Object.entries(scenes).map(([name, paths]) => [name, Array.isArray(paths) ? [...paths] : paths]),
      ),
    };
  if (messages) merged.messages = { ...settings.messages, ...messages };
  if (labels) merged.labels = { ...settings.labels, ...labels };
  // Read now, so that a mistake in them shows when the schema is built.
  tableOf(merged.messages, 'messages');
  tableOf(merged.labels, 'labels');
  return {
    settings: merged,
    vocabulary: validators || customFilters ? vocabulary.with(validators, customFilters) : vocabulary,
  };
}

export function isRuleMap(rules: unknown): rules is Record<string, unknown> {
  return isObject(rules) && !programOf(rules) && !isRuleCall(rules);
}

export function entriesOf(map: Record<string, unknown>): Entry[] {
  // An entry without rules would pass for an implied parent. As `null` it is refused.
  return Object.keys(map).map((key) => ({ key, rules: copied(map[key] ?? null) }));
}

function copied(rules: unknown): unknown {
  return Array.isArray(rules) ? [...rules] : rules;
}

/** The definition for the arguments of `schema()`. */
export function define(rules: unknown, options?: SchemaOptions): Definition {
  const { settings, vocabulary } = applyOptions(defaultSettings(), globalVocabulary(), options);
  if (isRuleMap(rules)) return { entries: entriesOf(rules), settings, vocabulary };
  if (rules === undefined || rules === null)
    throw new DefinitionError('A schema needs rules: a map of fields, a rule string or an array.');
  return { value: copied(rules), settings, vocabulary };
}
