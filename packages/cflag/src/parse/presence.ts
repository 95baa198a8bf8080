import type { Field } from '../definition/field.js';
import { keysIn } from '../definition/level.js';
import { originOf } from '../values/invalid-value.js';
import { UsageError } from './usage-error.js';
import type { Values } from './values.js';

/** Names an option that the user set, with where they did. A default and a switch turned off do not count. */
function nameIfGiven(values: Values, option: Field): string | undefined {
  const entry = values.found.get(option);
  if (!entry || entry.source === 'default' || (!option.takesWord && !entry.value)) return undefined;
  return option.label + originOf(option, entry.source);
}

function checkRelations(values: Values, option: Field, pending: readonly Field[]): void {
  const name = nameIfGiven(values, option);
  if (name === undefined) return;
  const optionAt = (key: string): Field => values.level.options.find((other) => other.key === key) as Field;
  for (const other of keysIn(option.definition.conflicts).map(optionAt)) {
    const otherName = nameIfGiven(values, other);
    if (otherName === undefined) continue;
    throw new UsageError('conflict', `Option ${name} cannot be used with ${otherName}.`, { subject: option.label });
  }
  for (const other of keysIn(option.definition.requires).map(optionAt)) {
    const entry = values.found.get(other);
    if ((entry && (other.takesWord || entry.value)) || pending.includes(other)) continue;
    throw new UsageError('missing_option', `Option ${name} needs ${other.label}.`, { subject: other.label });
  }
}

/** Throws a `UsageError` for `required`, `requires` and `conflicts`. The pending fields will still get a value. */
export function checkPresence(values: Values, pending: readonly Field[] = []): void {
  for (const field of values.level.fields) {
    const { required, env, conflicts, requires } = field.definition;
    if (required && !values.found.has(field) && !pending.includes(field)) {
      const message = `Missing required ${field.kind} ${field.label}${env ? ` (or $${env})` : ''}.`;
      throw new UsageError(`missing_${field.kind}`, message, { subject: field.label });
    }
    if (conflicts !== undefined || requires !== undefined) checkRelations(values, field, pending);
  }
}
