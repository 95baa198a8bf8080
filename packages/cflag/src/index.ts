export { DefinitionError, type Io } from '@org/goutil/internal/terminal';
export { type Command, type CommandDefinition, command, type ParseResult } from './command.js';
export { type ClassOptions, flag, optionsOf } from './definition/class-options.js';
export type { Context, Source } from './definition/infer.js';
export type { ArgumentDefinition, OptionDefinition } from './definition/types.js';
export { UsageError, type UsageErrorCode } from './parse/usage-error.js';
