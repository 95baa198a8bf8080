// biome-ignore-all lint/suspicious/noControlCharactersInRegex: keys are made of control characters

/** A key such as `up` or `ctrl-a`. The names `text` (one code point) and `paste` come with their text. */
export interface Key {
  name: string;
  text?: string;
}

/** A key, and the index after its last byte. */
interface Decoded {
  key: Key;
  end: number;
}

const PASTE_START = '\x1b[200~';
const PASTE_END = '\x1b[201~';

const NAMED_BYTES: Record<string, string> = {
  '\r': 'enter',
  '\n': 'enter',
  '\t': 'tab',
  '\b': 'backspace',
  '\x7f': 'backspace',
};
const ALT_KEYS: Record<string, string> = { b: 'alt-b', d: 'alt-d', f: 'alt-f', '\x7f': 'alt-backspace' };
/** By the last letter of a sequence, or by its number if it ends in `~`. */
const SEQUENCES: Record<string, string> = {
  A: 'up',
  B: 'down',
  C: 'right',
  D: 'left',
  H: 'home',
  F: 'end',
  Z: 'shift-tab',
  1: 'home',
  3: 'delete',
  4: 'end',
  5: 'page-up',
  6: 'page-down',
  7: 'home',
  8: 'end',
};
const MODIFIERS: Record<string, string> = { 3: 'alt-', 5: 'ctrl-' };

// The Linux console starts its function keys with two brackets.
const SEQUENCE = /\x1b(?:\[\[|\[([0-?]*)[ -/]*|O)([@-~]?)/y;
const CHARACTER = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}/y;
const PART_OF_CHARACTER = /[\xc2-\xf4][\x80-\xbf]{0,2}$/y;

function matchAt(pattern: RegExp, bytes: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(bytes);
}

function utf8(bytes: string): string {
  return Buffer.from(bytes, 'latin1').toString();
}

function decodePaste(bytes: string, from: number): Decoded | undefined {
  const close = bytes.indexOf(PASTE_END, from);
  if (close === -1) return undefined;
  // An answer is one line, and pasting never submits it.
  const lines = utf8(bytes.slice(from, close)).split(/[\r\n]+/);
  return { key: { name: 'paste', text: lines.filter(Boolean).join(' ') }, end: close + PASTE_END.length };
}

function decodeEscape(bytes: string, at: number): Decoded | undefined {
  if (bytes.startsWith(PASTE_START, at)) return decodePaste(bytes, at + PASTE_START.length);
  if (at + 1 === bytes.length) return undefined;
  const match = matchAt(SEQUENCE, bytes, at);
  if (!match) {
    const name = ALT_KEYS[bytes.charAt(at + 1)];
    return name ? { key: { name }, end: at + 2 } : { key: { name: 'escape' }, end: at + 1 };
  }
  const [sequence, parameters = '', final = ''] = match;
  const end = at + sequence.length;
  if (final === '' && end === bytes.length) return undefined;
  const [number = '', modifier = ''] = parameters.split(';');
  const name = sequence[2] === '[' ? undefined : SEQUENCES[final === '~' ? number : final];
  return { key: { name: name ? (MODIFIERS[modifier] ?? '') + name : 'unknown' }, end };
}

/** The key that starts at `at` in `bytes` (one byte a character), or `undefined` if more of it must arrive. */
export function decodeKey(bytes: string, at: number): Decoded | undefined {
  if (at >= bytes.length) return undefined;
  const first = bytes.charAt(at);
  if (first === '\x1b') return decodeEscape(bytes, at);
  const name = NAMED_BYTES[first];
  if (name) return { key: { name }, end: at + (bytes.startsWith('\r\n', at) ? 2 : 1) };
  if (first < ' ') {
    return { key: { name: `ctrl-${String.fromCharCode(first.charCodeAt(0) + 64).toLowerCase()}` }, end: at + 1 };
  }
  const character = matchAt(CHARACTER, bytes, at)?.[0];
  if (!character && matchAt(PART_OF_CHARACTER, bytes, at)) return undefined;
  return { key: { name: 'text', text: utf8(character ?? first) }, end: at + (character ?? first).length };
}
