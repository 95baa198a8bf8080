import { exactNumber } from '../numbers.js';

/** Makes a record of a match that has one group for each key. */
export type RecordBuilder = (match: RegExpExecArray) => Record<string, unknown>;

const [POINT, ZERO, NINE] = [46, 48, 57];

/**
 * A JSON number of up to 15 characters without sign or exponent, read in half the time that `Number` takes. Its digits
 * and its power of ten are both exact, so their quotient is the nearest double.
 */
function shortNumber(token: string): number | undefined {
  if (token.length > 15) return undefined;
  let digits = 0;
  let scale = 0;
  for (let at = 0; at < token.length; at++) {
    const code = token.charCodeAt(at);
    if (code === POINT) scale = 1;
    else if (code < ZERO || code > NINE) return undefined;
    else {
      digits = digits * 10 + (code - ZERO);
      scale *= 10;
    }
  }
  return scale === 0 ? digits : digits / scale;
}

function scalarValue(token: string): unknown {
  switch (token[0]) {
    case 't':
      return true;
    case 'f':
      return false;
    case 'n':
      return null;
    case '"':
      return token.slice(1, -1);
    default:
      return shortNumber(token) ?? exactNumber(token);
  }
}

/**
 * Where `holdsText` says so, a group is the content of a string, or unmatched for `null`. Otherwise it is a scalar's JSON.
 * The builder is generated, since a literal is several times quicker than a loop over keys. Its source holds only
 * indices, and nothing of the file. There is none where the host forbids generated code.
 */
export function recordBuilder(keys: readonly string[], holdsText: readonly boolean[]): RecordBuilder | undefined {
  const names = keys.map((_, at) => `key${at}`);
  const members = names.map(
    (name, at) => `[${name}]: ${holdsText[at] ? `match[${at + 1}] ?? null` : `scalarValue(match[${at + 1}])`}`,
  );
  try {
    return new Function('scalarValue', ...names, `return (match) => ({ ${members} })`)(scalarValue, ...keys);
  } catch (error) {
    if (error instanceof EvalError) return undefined;
    throw error;
  }
}
