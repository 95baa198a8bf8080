/** A value that generated code reaches by reference. */
interface Constant {
  value: unknown;
}

/** A piece of generated source. Only `js` and `variable` make one, so no user's text can become code. */
export class Code {
  constructor(readonly parts: readonly (string | Constant)[]) {}
}

function append(parts: (string | Constant)[], value: unknown): void {
  if (value instanceof Code) for (const part of value.parts) parts.push(part);
  else if (typeof value === 'string') parts.push(JSON.stringify(value));
  else if (typeof value === 'number' || typeof value === 'boolean' || value === undefined) parts.push(`(${value})`);
  else parts.push({ value });
}

/** Source with holes. Code is spliced in, scalars become literals, and anything else is passed by reference. */
export function js(source: TemplateStringsArray, ...values: unknown[]): Code {
  const parts: (string | Constant)[] = [];
  for (const [index, text] of source.entries()) {
    parts.push(text);
    if (index < values.length) append(parts, values[index]);
  }
  return new Code(parts);
}

export function variable(serial: number): Code {
  return new Code([`v${serial}`]);
}

export function join(pieces: readonly Code[], separator: Code = js`\n`): Code {
  return new Code(pieces.flatMap((piece, index) => (index > 0 ? [...separator.parts, ...piece.parts] : piece.parts)));
}

let evaluations = 0;

/** The value of an expression. Throws an `EvalError` where the host forbids generated code. */
export function evaluate(expression: Code): unknown {
  const names = new Map<unknown, string>();
  const nameOf = (value: unknown): string =>
    names.get(value) ?? (names.set(value, `c${names.size}`).get(value) as string);
  const body = expression.parts.map((part) => (typeof part === 'string' ? part : nameOf(part.value))).join('');
  // The serial keeps V8 from sharing type feedback between schemas whose source is the same.
  const source = `'use strict'; /* ${evaluations++} */ const [${[...names.values()]}] = constants; return ${body}`;
  return new Function('constants', source)([...names.keys()]);
}
