import { randomUUID } from 'node:crypto';
import { quoted } from '../../wording.js';
import { DEEPEST_NESTING } from '../limits.js';
import { exactNumber } from '../numbers.js';
import type { DataRecord } from '../record.js';
import { syntaxMessage } from './syntax.js';

/** A parsed value, or why the text is not one. `isBroken` tells text that is not JSON from JSON that is ambiguous. */
export interface Parsed {
  value?: unknown;
  problem?: { message: string; isBroken?: boolean };
}

const [QUOTE, COLON, BACKSLASH] = [34, 58, 92];

interface Survey {
  keys: number;
  hasHugeNumber: boolean;
  isTooDeep: boolean;
}

function survey(value: unknown, depth: number, found: Survey): void {
  if (typeof value === 'number') found.hasHugeNumber ||= Math.abs(value) > Number.MAX_SAFE_INTEGER;
  else if (typeof value !== 'object' || value === null) return;
  else if (depth >= DEEPEST_NESTING) found.isTooDeep = true;
  else if (Array.isArray(value)) for (const item of value) survey(item, depth + 1, found);
  else {
    for (const key in value) {
      found.keys++;
      const child = (value as Record<string, unknown>)[key];
      if (typeof child !== 'string') survey(child, depth + 1, found);
    }
  }
}

/** No fewer than the keys that the text spells out: the colons that follow a quote or a space. */
function mostKeys(text: string): number {
  let count = 0;
  for (let at = text.indexOf(':'); at !== -1; at = text.indexOf(':', at + 1)) {
    if (text.charCodeAt(at - 1) <= QUOTE) count++;
  }
  return count;
}

/** How many keys valid JSON spells out: its colons outside strings. This takes several times as long as `mostKeys`. */
function countKeys(text: string): number {
  let count = 0;
  let inString = false;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === BACKSLASH) at++;
    else if (code === QUOTE) inString = !inString;
    else if (code === COLON && !inString) count++;
  }
  return count;
}

/** In valid JSON whose escapes are masked: a string with the colon that makes it a key, a brace, or a number. */
const TOKEN = /("[^"]*")(\s*:)?|[{}]|-?\d[\d.eE+-]*/g;

/** Parses valid JSON again, token by token, to keep huge numbers exact and to find a key that is given twice. */
function parseCarefully(text: string): Parsed {
  const mark = randomUUID();
  const objects: Set<string>[] = [];
  let marked = '';
  let copied = 0;
  for (const { 0: token, 1: string, 2: colon, index } of text.replace(/\\./g, '__').matchAll(TOKEN)) {
    if (token === '{') objects.push(new Set());
    else if (token === '}') objects.pop();
    else if (string === undefined) {
      marked += `${text.slice(copied, index)}"${mark}${token}"`;
      copied = index + token.length;
    } else if (colon) {
      const key: string = JSON.parse(text.slice(index, index + string.length));
      if (objects.at(-1)?.has(key))
        return { problem: { message: `The key ${quoted(key)} is given twice. Remove one.` } };
      objects.at(-1)?.add(key);
    }
  }
  const revive = (_key: string, value: unknown): unknown =>
    typeof value === 'string' && value.startsWith(mark) ? exactNumber(value.slice(mark.length)) : value;
  return { value: JSON.parse(marked + text.slice(copied), revive) };
}

/** As `JSON.parse`, but integers beyond 2^53 become bigints, and a repeated key is a problem rather than a loss. */
export function parseJson(text: string): Parsed {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (error) {
    return { problem: { message: syntaxMessage(error as Error), isBroken: true } };
  }
  const found: Survey = { keys: 0, hasHugeNumber: false, isTooDeep: false };
  survey(value, 0, found);
  if (found.isTooDeep) return { problem: { message: `This is nested deeper than the limit of ${DEEPEST_NESTING}.` } };
  if (!found.hasHugeNumber && (mostKeys(text) === found.keys || countKeys(text) === found.keys)) return { value };
  // What a repeated key has replaced was not surveyed, but then the text is refused before it is revived.
  return parseCarefully(text);
}

/** The record for a piece of JSON. One that has a problem keeps its text, so that `--rejects` loses nothing. */
export function toRecord(text: string, line: number, { value, problem }: Parsed): DataRecord {
  if (!problem) return { line, value };
  return { line, value: text.trim(), problem: { field: 'input', rule: 'syntax', message: problem.message } };
}
