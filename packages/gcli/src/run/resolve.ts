import {
  type ArgvReader,
  checkPresence,
  type Field,
  isInteractive,
  type Parsed,
  type Steps,
  Values,
} from '@org/cflag/internal';
import type { Io } from '@org/goutil/internal/terminal';
import type { AppValueKeys } from '../definition/types.js';

type ConfigValues = object | null | undefined;

/** Gives option values by key, which count after flags and environment variables, and before defaults. */
export type Config<Options = Record<string, unknown>> = (context: {
  path: readonly string[];
  /** The options that flags, environment variables and defaults give. */
  options: Options;
  io: Io;
}) => ConfigValues | Promise<ConfigValues>;

function* takeConfig(values: Values, config: Config, path: readonly string[], io: Io): Steps<void> {
  const given = (yield Promise.resolve(config({ path, options: yield* values.previewOptions(io.env), io }))) ?? {};
  if (typeof given !== 'object' || Array.isArray(given))
    throw new TypeError('The config must be an object of option values.');
  const settings = new Map(Object.entries(given));
  for (const option of values.level.options) {
    yield* values.offer(option, settings.get(option.key) ?? settings.get(option.label.slice(2)) ?? undefined, 'config');
  }
}

async function askFor(fields: readonly Field[], values: Values, io: Io): Promise<void> {
  const { promptFor } = await import('./prompt.js');
  for (const field of fields) await promptFor(field, values, io);
}

/** Finds each value in the first of flag, env, config, default and prompt. Throws a `UsageError`. */
export function* resolve(
  reader: ArgvReader,
  config: Config | undefined,
  path: readonly string[],
  io: Io,
): Steps<Parsed> {
  const values = new Values(reader);
  yield* values.takeGiven(io.env);
  if (config) yield* takeConfig(values, config, path, io);
  yield* values.takeDefaults();
  const open = values.level.fields.filter(
    (field) => (field.definition as AppValueKeys).prompt && !values.found.has(field),
  );
  if (open.length > 0 && isInteractive(io)) {
    // Nobody should answer questions for a line that fails anyway.
    checkPresence(values, open);
    yield askFor(open, values, io);
  }
  checkPresence(values);
  return values.toParsed();
}
