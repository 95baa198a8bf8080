import { type Io, writeKey } from '@org/goutil/internal/terminal';
import type { Field } from '../definition/field.js';
import type { Parsed, Source } from '../definition/infer.js';
import type { Level } from '../definition/level.js';
import { convert, splitLine } from '../values/convert.js';
import { type Steps, validate } from '../values/validate.js';
import type { ArgvReader } from './argv-reader.js';
import { UsageError } from './usage-error.js';

/** The value of a field that nothing gave one: a switch is off, and a list is empty. */
function valueWhenAbsent(field: Field): unknown {
  if (field.repeats) return field.type === 'map' ? {} : [];
  if (field.type === 'count') return 0;
  return field.type === 'bool' ? false : undefined;
}

/** The values of one run. Each field keeps the first that it is offered. */
export class Values {
  readonly level: Level;
  readonly found = new Map<Field, { value: unknown; source: Source }>();
  readonly #reader: ArgvReader;

  constructor(reader: ArgvReader) {
    this.level = reader.level;
    this.#reader = reader;
  }

  /** Converts and validates a value, and keeps it. Throws a `UsageError`. */
  *offer(field: Field, raw: unknown, source: Source): Steps<void> {
    yield* this.#offer(field, raw, source) ?? [];
  }

  // Most fields have no validator, and are done here without the cost of a generator.
  #offer(field: Field, raw: unknown, source: Source): Steps<void> | undefined {
    if (raw === undefined || this.found.has(field)) return undefined;
    const value = convert(field, raw, source);
    if (field.checks.length > 0) return this.#keepIfValid(field, value, source);
    this.found.set(field, { value, source });
    return undefined;
  }

  *#keepIfValid(field: Field, value: unknown, source: Source): Steps<void> {
    this.found.set(field, { value: yield* validate(field, value, source), source });
  }

  /** Offers what was typed for the field, or else what its environment variable holds. */
  #offerGiven(field: Field, env: Io['env']): Steps<void> | undefined {
    const typed = this.#reader.typed.get(field);
    if (typed !== undefined) return this.#offer(field, typed, 'flag');
    const text = field.definition.env === undefined ? undefined : env[field.definition.env];
    return typeof text === 'string' && text !== '' ? this.#offer(field, splitLine(field, text), 'env') : undefined;
  }

  *takeGiven(env: Io['env']): Steps<void> {
    for (const field of this.level.fields) {
      const steps = this.#offerGiven(field, env);
      if (steps) yield* steps;
    }
  }

  *takeDefaults(): Steps<void> {
    for (const field of this.level.fields) {
      const steps = this.#offer(field, field.definition.default, 'default');
      if (steps) yield* steps;
    }
  }

  /** The options as flags, env and defaults give them, but for bad ones. These values stay open to other sources. */
  *previewOptions(env: Io['env']): Steps<Record<string, unknown>> {
    const preview = new Values(this.#reader);
    for (const option of this.level.options) {
      const entry = this.found.get(option);
      if (entry) preview.found.set(option, entry);
      try {
        yield* preview.#offerGiven(option, env) ?? [];
        yield* preview.offer(option, option.definition.default, 'default');
      } catch (error) {
        if (!(error instanceof UsageError)) throw error;
      }
    }
    return preview.toParsed().options;
  }

  toParsed(): Parsed {
    const parsed: Parsed = { options: {}, args: {}, rest: this.#reader.rest, sources: {} };
    for (const field of this.level.fields) {
      const entry = this.found.get(field);
      const value = entry ? entry.value : valueWhenAbsent(field);
      const present = entry !== undefined || value !== undefined;
      // An absent option called `constructor` must not read as the inherited function.
      if (!present && !(field.key in Object.prototype)) continue;
      writeKey(field.kind === 'option' ? parsed.options : parsed.args, field.key, value);
      if (field.kind === 'option')
        writeKey(parsed.sources, field.key, present ? (entry?.source ?? 'default') : undefined);
    }
    return parsed;
  }
}
