// The parser and the host, for @org/gcli. It carries no compatibility promise.
// What an app needs of goutil to start comes through here too, which spares it a file.
export { DefinitionError, didYouMean, isInteractive, resolveIo, suggest } from '@org/goutil/internal/terminal';
export { type Check, createDialect, type Field } from './definition/field.js';
export type { Context, KnownKeysOnly, Parsed, Source, ValueFrom, ValueOf } from './definition/infer.js';
export { COMMAND_KEYS, findBadKey, type Keys, SHAPES } from './definition/keys.js';
export { compileLevel, DEFINITION, type Level } from './definition/level.js';
export { mistake, type Place } from './definition/mistake.js';
export type {
  CommandKeys,
  FieldDefinition,
  FlagKeys,
  StringForm,
  TypedKeys,
  TypeName,
  ValueKeys,
} from './definition/types.js';
export { ArgvReader } from './parse/argv-reader.js';
export { builtInFlags } from './parse/flags.js';
export { checkPresence } from './parse/presence.js';
export { quote, UsageError, type UsageErrorCode } from './parse/usage-error.js';
export { Values } from './parse/values.js';
export { renderHelp } from './run/help.js';
export { applyHostFlags, exitCodeOf, reportError, runInHost, scriptName } from './run/host.js';
export { splitLine } from './values/convert.js';
export { runSteps, type Steps } from './values/validate.js';
