const MOST_KEYS = 256;

/**
 * The keys that a form's name stands for: `rows[0].sku` gives `rows`, `0` and `sku`, and `[]` gives `''`.
 * A name that does not follow this syntax, or that is nested absurdly deep, is one key.
 */
export function splitFormKey(name: string): string[] {
  const piece = /^([^.[\]]+)|\.([^.[\]]+)|\[([^[\]]*)\]/y;
  const keys: string[] = [];
  while (piece.lastIndex < name.length) {
    const match = piece.exec(name);
    if (!match || keys.length === MOST_KEYS || (keys.length === 0 && match[1] === undefined)) return [name];
    keys.push(match[1] ?? match[2] ?? (match[3] as string));
  }
  return keys.length > 0 ? keys : [name];
}
