import { toStr } from '@org/goutil/internal/terminal';
import type { Field } from '../definition/field.js';
import type { TypeName } from '../definition/types.js';
import { formatDuration } from '../values/duration.js';

/** One line of a help section. */
export interface Row {
  term: string;
  /** Holds tags. */
  desc: string;
  /** Plain facts, such as `required` and `default: 80`. */
  notes: string[];
  /** The name of the subcommand that the row stands for. */
  command?: string;
}

const VALUE_NAME = /`([^`\s]+)`/;
const NAME_OF_TYPE: Partial<Record<TypeName, string>> = { float: 'number', bigint: 'int', map: 'key=value' };

/** A default as it would be typed, or nothing if it cannot be shown. */
function showValue(field: Field, value: unknown): string {
  if (Array.isArray(value)) return value.map((item) => showValue(field, item)).join(', ');
  if (field.type === 'duration' && typeof value === 'number') return formatDuration(value);
  if (value instanceof Date) return value.toJSON() ?? '';
  if (typeof value !== 'object' || value === null) return toStr(value) ?? '';
  if (field.type === 'map')
    return showValue(
      field,
      Object.entries(value).map((entry) => entry.join('=')),
    );
  return typeof value.toString === 'function' && value.toString !== Object.prototype.toString ? String(value) : '';
}

function showChoice(choice: string | number | bigint): string {
  return /^$|[\s,]/.test(String(choice)) ? JSON.stringify(choice) : String(choice);
}

function notesOf(field: Field): string[] {
  const { required, default: fallback, choices, env, secret } = field.definition;
  const shownDefault = secret || fallback === false ? '' : showValue(field, fallback);
  return [
    required && 'required',
    choices && !secret && `choices: ${choices.map(showChoice).join(', ')}`,
    shownDefault && `default: ${shownDefault}`,
    env && `env: ${env}`,
    field.kind === 'option' && (field.repeats || field.type === 'count') && 'repeatable',
  ].filter((note): note is string => Boolean(note));
}

/** The spellings of a flag, the shortest first. */
export function flagsTerm(flags: readonly string[]): string {
  return flags.toSorted((a, b) => a.length - b.length).join(', ');
}

function valueNameOf({ type, typedBySchema }: Field): string {
  if (typeof type === 'function' || (type === 'string' && typedBySchema)) return 'value';
  return NAME_OF_TYPE[type] ?? type;
}

export function optionRow(option: Field): Row {
  const { desc = '', default: fallback } = option.definition;
  const notes = notesOf(option);
  if (!option.takesWord) {
    const negated = fallback === true ? [`--no-${option.label.slice(2)}`] : [];
    return { term: flagsTerm([...option.flags, ...negated]), desc, notes };
  }
  const valueName = VALUE_NAME.exec(desc)?.[1] ?? valueNameOf(option);
  return { term: `${flagsTerm(option.flags)} <${valueName}>`, desc: desc.replace(VALUE_NAME, '$1'), notes };
}

export function argumentRow(argument: Field): Row {
  const { desc = '', required } = argument.definition;
  const name = argument.label.slice(1, -1) + (argument.repeats ? '...' : '');
  return { term: required ? `<${name}>` : `[${name}]`, desc, notes: notesOf(argument) };
}
