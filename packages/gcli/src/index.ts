export { DefinitionError, type Source, UsageError, type UsageErrorCode } from '@org/cflag/internal';
export type { Io } from '@org/goutil/internal/terminal';
export { type App, type AppDefinition, createApp, defineCommand, defineOptions } from './app.js';
export { completionCommand, docsCommand } from './built-in-commands.js';
export type {
  ArgumentDefinition,
  Command,
  CommandDefinition,
  Completion,
  Context,
  LazyCommand,
  OptionDefinition,
  Subcommand,
} from './definition/types.js';
export type { AppEvents, Middleware } from './run/hooks.js';
