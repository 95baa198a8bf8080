import { DefinitionError } from '../host/errors.js';

/** How a rule reads what follows its colon: as a list split at commas, as one text, or as one regex. */
export type ArgumentSyntax = 'list' | 'text' | 'regex';

/** One rule or filter of a rule string. */
export interface RuleToken {
  /** The name as written. */
  name: string;
  /** Empty if there is no colon, or nothing after it. */
  args: string[];
  /** The whole rule as written. */
  source: string;
}

interface Read {
  value: string;
  /** The index of the separator that ended the value, or the length of the text. */
  end: number;
}

/** The spelling under which names are looked up: lower case, without `_`. */
export function normalizeName(name: string): string {
  return name.replaceAll('_', '').toLowerCase();
}

function indexOfAny(text: string, stops: string, from: number): number {
  let at = from;
  while (at < text.length && !stops.includes(text.charAt(at))) at++;
  return at;
}

function skipSpaces(text: string, from: number): number {
  let at = from;
  while (at < text.length && text.charAt(at).trim() === '') at++;
  return at;
}

function endsAt(text: string, at: number, stops: string): boolean {
  return at === text.length || stops.includes(text.charAt(at));
}

/** Quotes count only around a whole argument: the closing one is the first that a separator follows. */
function readQuoted(text: string, open: number, stops: string): Read | undefined {
  if (text[open] !== '"') return undefined;
  for (let close = text.indexOf('"', open + 1); close !== -1; close = text.indexOf('"', close + 1)) {
    const end = skipSpaces(text, close + 1);
    if (endsAt(text, end, stops)) return { value: text.slice(open + 1, close), end };
    // In a list, a further opening quote starts the next argument, which also keeps the scan linear.
    if (stops.includes(',') && /[,:]\s*$/.test(text.slice(Math.max(open, close - 8), close))) return undefined;
  }
  return undefined;
}

function readPlain(text: string, from: number, stops: string): Read {
  const end = indexOfAny(text, stops, from);
  return { value: text.slice(from, end).trim(), end };
}

/** The index of the first `stop` that is neither escaped nor inside `[]` (nor, for `|`, inside `()`). */
function scanPattern(text: string, from: number, stop: '|' | '/'): number {
  let groups = 0;
  let inClass = false;
  for (let at = from; at < text.length; at++) {
    const char = text[at];
    if (char === '\\') at++;
    else if (inClass) inClass = char !== ']';
    else if (char === '[') inClass = true;
    else if (char === '(') groups++;
    else if (char === ')') groups--;
    else if (char === stop && (stop === '/' || groups <= 0)) return at;
  }
  return text.length;
}

function readRegex(text: string, from: number): Read {
  if (text[from] === '/') {
    const close = scanPattern(text, from + 1, '/');
    const flags = readPlain(text, close + 1, '|');
    if (close < text.length && /^[dgimsuvy]*$/.test(flags.value)) {
      return { value: text.slice(from, close + 1) + flags.value, end: flags.end };
    }
  }
  const end = scanPattern(text, from, '|');
  return { value: text.slice(from, end).trim(), end };
}

function readArguments(text: string, colon: number, syntax: ArgumentSyntax, args: string[]): number {
  const stops = syntax === 'list' ? ',|' : '|';
  let end = colon;
  do {
    const from = skipSpaces(text, end + 1);
    if (end === colon && endsAt(text, from, '|')) return from;
    const read =
      readQuoted(text, from, stops) ?? (syntax === 'regex' ? readRegex(text, from) : readPlain(text, from, stops));
    args.push(read.value);
    end = read.end;
  } while (text[end] === ',');
  return end;
}

/** Splits `'required|between:1,9'` into its rules. `syntaxOf` is asked about each name that has a colon. */
export function parseRuleString(text: string, syntaxOf: (name: string) => ArgumentSyntax): RuleToken[] {
  const tokens: RuleToken[] = [];
  for (let start = 0; start < text.length; ) {
    const { value: name, end: nameEnd } = readPlain(text, start, ':|');
    const args: string[] = [];
    const end = text[nameEnd] === ':' ? readArguments(text, nameEnd, syntaxOf(name), args) : nameEnd;
    const source = text.slice(start, end).trim();
    if (name === '' && source !== '') throw new DefinitionError(`"${source}" has no name before its colon.`);
    if (name !== '') tokens.push({ name, args, source });
    start = end + 1;
  }
  return tokens;
}
