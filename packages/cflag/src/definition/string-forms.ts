import type { NamedKey } from './infer.js';
import { mistake, type Place, unknownWord } from './mistake.js';
import type { FieldDefinition } from './types.js';

const NAMED_KEYS: readonly string[] = [
  'name',
  'type',
  'short',
  'shorts',
  'required',
  'default',
  'desc',
  'env',
  'multiple',
  'hidden',
  'group',
  'choices',
] satisfies NamedKey[];
const PAIR = /^ *(\w+) *=(.*)$/s;

function readSwitch(place: Place, name: string, text: string): boolean {
  const word = text.trim().toLowerCase();
  if (['true', 'on', 'yes', 'required'].includes(word)) return true;
  if (['false', 'off', 'no', 'optional', ''].includes(word)) return false;
  throw mistake(
    place,
    `"${name}" is true, on, yes, required, false, off, no, optional or blank, not "${text}". Text that holds ";" needs the object form.`,
  );
}

function readNamedForm(place: Place, text: string): FieldDefinition {
  const definition: Record<string, unknown> = {};
  // A semicolon separates only where a key follows, so a description may hold one.
  for (const pair of text.replace(/; *$/, '').split(/;(?= *\w+ *=)/)) {
    const [, key = '', value = ''] = PAIR.exec(pair) as string[];
    if (!NAMED_KEYS.includes(key)) throw mistake(place, unknownWord('key', key, NAMED_KEYS));
    if (value.includes(';') && key !== 'desc' && key !== 'default') {
      throw mistake(place, `each part of "${pair}" must be key=value.`);
    }
    if (key === 'required' || key === 'multiple' || key === 'hidden') definition[key] = readSwitch(place, key, value);
    else if (key === 'choices') definition.choices = value.split(',').map((choice) => choice.trim());
    else definition[key === 'shorts' ? 'short' : key] = value.trim();
  }
  return definition;
}

/** Reads `'desc;required;shorts'` (for an argument, `'desc;required;default'`) or `'key=value;…'`. */
export function readStringForm(place: Place, text: string): FieldDefinition {
  if (NAMED_KEYS.includes(PAIR.exec(text)?.[1] ?? '')) return readNamedForm(place, text);
  const [desc = '', required = '', ...others] = text.split(';');
  const definition: FieldDefinition = { desc: desc.trim(), required: readSwitch(place, 'required', required) };
  const third = others.join(';').trim();
  if (third !== '') definition[place.kind === 'option' ? 'short' : 'default'] = third;
  return definition;
}
