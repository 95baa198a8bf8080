import { sharedState } from '@org/goutil/internal';
import { checkOptions, type SchemaOptions } from './options.js';

const CONFIGURABLE = ['locale', 'stopOnError', 'skipOnEmpty', 'maxErrors', 'compile'] as const;

/** What an application may set for all its schemas. */
export type Config = Pick<SchemaOptions, (typeof CONFIGURABLE)[number]>;

let state: { current: Config } | undefined;

function openState(): { current: Config } {
  state ??= sharedState('validate.config.v1', () => ({ current: {} }));
  return state;
}

/** The settings in force. They are a new object after each change. */
export function configured(): Config {
  return openState().current;
}

/** Sets the locale, which is read at each call, and defaults for the schemas that are built later. For applications only. */
export function config(options: Config): void {
  checkOptions(options, CONFIGURABLE);
  openState().current = { ...configured(), ...options };
}

/** Undoes every `config()`. */
export function resetConfig(): void {
  openState().current = {};
}
