import type { Limits } from '../options.js';
import { RequestError } from '../request-error.js';
import { decodeBody } from './charset.js';
import { type BodyParser, joined } from './parser.js';

const QUOTE = 0x22;
const BACKSLASH = 0x5c;
// With this bit set, `[` reads as `{` and `]` as `}`.
const CURLY = 0x20;
const OPEN = 0x7b;
const CLOSE = 0x7d;

function tooDeep(limit: number): RequestError {
  return new RequestError(400, `The JSON is nested more than ${limit} levels deep.`);
}

/** How often the character occurs, counted no further than just past `limit`. */
function countUpTo(text: string, character: string, limit: number): number {
  let count = 0;
  for (let at = text.indexOf(character); at !== -1 && count <= limit; at = text.indexOf(character, at + 1)) count++;
  return count;
}

function checkTextDepth(text: string, limit: number): void {
  // Most bodies have too few brackets to need the scan.
  if (text.length <= limit || countUpTo(text, '{', limit) + countUpTo(text, '[', limit) <= limit) return;
  let depth = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === QUOTE) {
      for (at++; at < text.length && text.charCodeAt(at) !== QUOTE; at++) if (text.charCodeAt(at) === BACKSLASH) at++;
    } else if ((code | CURLY) === CLOSE) depth--;
    else if ((code | CURLY) === OPEN && ++depth > limit) throw tooDeep(limit);
  }
}

/** Holds JSON that a framework has parsed to the same depth. */
export function checkValueDepth(value: unknown, limit: number): void {
  const isContainer = (item: unknown): item is object => typeof item === 'object' && item !== null;
  let level = new Set([value].filter(isContainer));
  for (let depth = 1; level.size > 0; depth++) {
    if (depth > limit) throw tooDeep(limit);
    const next = new Set<object>();
    for (const container of level) for (const item of Object.values(container)) if (isContainer(item)) next.add(item);
    level = next;
  }
}

export class JsonParser implements BodyParser {
  readonly limit: number;
  readonly #depth: number;
  readonly #encoding: string;
  readonly #chunks: Uint8Array[] = [];

  constructor(encoding: string, limits: Limits) {
    this.limit = limits.body;
    this.#depth = limits.jsonDepth;
    this.#encoding = encoding;
  }

  write(chunk: Uint8Array): void {
    this.#chunks.push(chunk);
  }

  end(): unknown {
    const text = decodeBody(joined(this.#chunks.splice(0)), this.#encoding);
    checkTextDepth(text, this.#depth);
    try {
      return JSON.parse(text);
    } catch (cause) {
      // The engine's own message quotes the body, which may hold a secret.
      const position = / at position \d+/.exec((cause as Error).message)?.[0] ?? '';
      throw new RequestError(400, `The body is not valid JSON${position}.`, { cause });
    }
  }
}
