import { sharedState } from '@org/goutil/internal';
import type { Run } from '../engine/run.js';
import type { Settings } from '../plan/definition.js';
import { configured } from '../schema/config.js';
import type { Locale, MessageMap } from './locale.js';
import { type Row, tableOf } from './table.js';

interface Registry {
  /** The latest first. */
  rows: Row[];
  version: number;
}

let registry: Registry | undefined;

export function globalMessages(): Registry {
  registry ??= sharedState<Registry>('validate.messages.v1', () => ({ rows: [], version: 0 }));
  return registry;
}

/** Changes whenever a remembered message may be out of date. */
export function messageVersion(): number {
  return globalMessages().version;
}

/** Adds messages for all schemas, keyed as the `messages` option is. A schema's own win over them. */
export function addMessages(messages: MessageMap): void {
  const state = globalMessages();
  const added = tableOf({ ...messages }, 'messages');
  const replaced = new Set(added.map(({ keys }) => JSON.stringify(keys)));
  state.rows = [...added, ...state.rows.filter(({ keys }) => !replaced.has(JSON.stringify(keys)))];
  state.version++;
}

/** The messages and labels that a `Validation` brings to one call, since its plan is shared. */
export type CallWords = Pick<Settings, 'messages' | 'labels'>;

export function callWords({ options }: Run): CallWords | undefined {
  return (options as { words?(): CallWords | undefined } | undefined)?.words?.();
}

function schemaLocale({ mount, plan }: Run): Locale | undefined {
  return (mount && schemaLocale(mount.run)) ?? plan.definition.settings.locale;
}

/** The locale of the call, else of the outermost schema that has one, else of `config()`. None means English. */
export function currentLocale(run: Run): Locale | undefined {
  return run.options?.locale ?? schemaLocale(run) ?? configured().locale;
}
