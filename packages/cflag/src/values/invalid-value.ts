import { DefinitionError, toStr } from '@org/goutil/internal/terminal';
import type { Field } from '../definition/field.js';
import type { Source } from '../definition/infer.js';
import { quote, UsageError } from '../parse/usage-error.js';

/** Says where a value came from, unless it was typed. */
export function originOf(field: Field, source: Source): string {
  if (source === 'env') return ` (from $${field.definition.env})`;
  return source === 'config' || source === 'default' ? ` (from the ${source})` : '';
}

/** Why a parse function or a validator threw. A mistake in a definition is not the user's, so it goes on. */
export function reasonOf(thrown: unknown): string {
  if (thrown instanceof DefinitionError) throw thrown;
  return thrown instanceof Error ? thrown.message : String(thrown);
}

/** The reason with each part of a secret value masked, since a validator may have quoted it. */
function mask(reason: string, value: unknown): string {
  if (typeof value === 'object' && value !== null) return Object.values(value).reduce(mask, reason);
  const text = toStr(value)?.trim();
  return text ? reason.replaceAll(text, '***') : reason;
}

export function invalidValue(
  field: Field,
  value: unknown,
  source: Source,
  reason: string,
  details: { suggestions?: string[]; cause?: unknown } = {},
): UsageError {
  const { label, definition } = field;
  const text = definition.secret ? undefined : toStr(value);
  const shown = text === undefined ? '' : ` ${quote(text)}`;
  // A reason that starts with the flag, as those of `rules` do, has named it already.
  const subject = reason.startsWith(`${label} `) ? label : '';
  const head = `Invalid value${shown}${subject ? '' : ` for ${label}`}${originOf(field, source)}: ${subject}`;
  const why = reason.slice(subject.length);
  if (!definition.secret) return new UsageError('invalid_value', head + why, { ...details, subject: label });
  // What was thrown may quote any piece of the value, as JSON.parse does.
  const safe = 'cause' in details ? 'It could not be read.' : mask(why, value);
  return new UsageError('invalid_value', head + safe, { subject: label });
}
