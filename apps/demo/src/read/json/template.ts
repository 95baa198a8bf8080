import { isMap } from '../../is-map.js';
import { recordBuilder } from './record-builder.js';

/** Gives what `parseJson` would for a text that fits, else `undefined`. */
export type Template = (text: string) => Record<string, unknown> | undefined;

// Past these, a regex gains nothing on `JSON.parse`.
const MOST_KEYS = 100;
const MOST_CHARACTERS_A_KEY = 100;

const PLAIN_TEXT = String.raw`[^"\\\0-\x1f]*`;
const NUMBER = String.raw`-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?`;
const TEXT_SLOT = `(?:"(${PLAIN_TEXT})"|null)`;
const SCALAR_SLOT = `(${NUMBER}|true|false|null|"${PLAIN_TEXT}")`;

/** In valid JSON: what leads up to a member's value, the key in that, and the value, if it fits a slot. */
const MEMBER = new RegExp(String.raw`(\s*[{,]\s*("(?:[^"\\]|\\.)*")\s*:\s*)${SCALAR_SLOT}`, 'gy');

function literal(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}

/**
 * Makes a template of a record's JSON: its text, with a slot for each value. `value` is that JSON parsed, and it has no
 * repeated key, so nothing that fits the template has one. Slots take only scalars without escapes, and a record with
 * anything else gives no template.
 */
export function templateOf(text: string, value: unknown): Template | undefined {
  if (!isMap(value)) return undefined;
  const keyCount = Object.keys(value).length;
  const longest = keyCount * MOST_CHARACTERS_A_KEY;
  if (keyCount > MOST_KEYS || text.length > longest) return undefined;
  const members = [...text.matchAll(MEMBER)];
  const last = members.at(-1);
  if (!last || members.length < keyCount) return undefined;

  const keys = members.map(([, , key = '']): string => JSON.parse(key));
  const holdsText = keys.map((key) => typeof value[key] === 'string');
  const slots = members.map(([, lead = ''], at) => literal(lead) + (holdsText[at] ? TEXT_SLOT : SCALAR_SLOT));
  const pattern = new RegExp(`^${slots.join('')}${literal(text.slice(last.index + last[0].length))}$`);
  const build = recordBuilder(keys, holdsText);
  if (!build) return undefined;
  return (candidate) => {
    const match = candidate.length <= longest && pattern.exec(candidate);
    return match ? build(match) : undefined;
  };
}
