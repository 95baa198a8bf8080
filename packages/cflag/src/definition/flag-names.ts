import { mistake, type Place } from './mistake.js';
import type { FieldDefinition } from './types.js';

// goutil's kebabCase knows all of Unicode, and building its pattern would add 2 ms to every start.
const WORD_BREAK = /(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])|_/g;
const FLAG_NAME = /^[\w?\u00a1-\uffff][\w.:\u00a1-\uffff-]*$/;

/** The key in kebab case. */
export function spell(key: string): string {
  const lower = key.toLowerCase();
  return lower === key && !key.includes('_') ? key : key.replace(WORD_BREAK, '-').toLowerCase();
}

function checked(place: Place, name: string): string {
  if (!FLAG_NAME.test(name)) throw mistake(place, `"${name}" cannot be a flag's name.`);
  return name;
}

/** Each spelling of an option, with its dashes. The long one comes first. */
export function flagsOf(place: Place, { name, short }: FieldDefinition): string[] {
  const flags = [`--${checked(place, name ?? spell(place.key))}`];
  if (short === undefined) return flags;
  for (const written of typeof short === 'string' ? short.split(',') : short) {
    const bare = checked(place, written.trim().replace(/^--?/, ''));
    flags.push(bare.length === 1 ? `-${bare}` : `--${bare}`);
  }
  return flags;
}
