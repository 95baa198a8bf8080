import { characters } from '@org/color/internal';
import type { Key } from '../input/keys.js';

/** A line of text, split at the cursor. */
export interface Line {
  before: string;
  after: string;
}

export const EMPTY_LINE: Line = { before: '', after: '' };

/** More code units than any real character has. Looking no further keeps each key quick on a long line. */
const REACH = 64;

function characterBefore({ before }: Line): number {
  return characters(before.slice(-REACH)).at(-1)?.length ?? 0;
}

function characterAfter({ after }: Line): number {
  return characters(after.slice(0, REACH))[0]?.length ?? 0;
}

function wordBefore({ before }: Line): number {
  return before.length - before.trimEnd().lastIndexOf(' ') - 1;
}

function wordAfter({ after }: Line): number {
  return /^\s*\S*/.exec(after)?.[0].length ?? 0;
}

type Span = (line: Line) => number;
type Edit = (line: Line) => Line;

const allBefore: Span = (line) => line.before.length;
const allAfter: Span = (line) => line.after.length;

function backward(span: Span, action: 'move' | 'erase'): Edit {
  return (line) => {
    const at = line.before.length - span(line);
    return { before: line.before.slice(0, at), after: (action === 'move' ? line.before.slice(at) : '') + line.after };
  };
}

function forward(span: Span, action: 'move' | 'erase'): Edit {
  return (line) => {
    const at = span(line);
    return { before: line.before + (action === 'move' ? line.after.slice(0, at) : ''), after: line.after.slice(at) };
  };
}

const EDITS: [keys: string[], edit: Edit][] = [
  [['left', 'ctrl-b'], backward(characterBefore, 'move')],
  [['right', 'ctrl-f'], forward(characterAfter, 'move')],
  [['ctrl-left', 'alt-left', 'alt-b'], backward(wordBefore, 'move')],
  [['ctrl-right', 'alt-right', 'alt-f'], forward(wordAfter, 'move')],
  [['home', 'ctrl-a'], backward(allBefore, 'move')],
  [['end', 'ctrl-e'], forward(allAfter, 'move')],
  [['backspace'], backward(characterBefore, 'erase')],
  [['delete', 'ctrl-d'], forward(characterAfter, 'erase')],
  [['ctrl-w', 'alt-backspace'], backward(wordBefore, 'erase')],
  [['alt-d'], forward(wordAfter, 'erase')],
  [['ctrl-u'], backward(allBefore, 'erase')],
  [['ctrl-k'], forward(allAfter, 'erase')],
];

/** The line after a key. */
export function editLine(line: Line, key: Key): Line {
  if (key.text !== undefined) return { before: line.before + key.text, after: line.after };
  return EDITS.find(([keys]) => keys.includes(key.name))?.[1](line) ?? line;
}

/** A search or a word is never longer, and each key would cost more if it were. */
const LONGEST_WORD = 256;

/** A short text after a key, where the cursor stays at the end. */
export function editAtEnd(text: string, key: Key): string {
  return textOf(editLine({ before: text, after: '' }, key)).slice(0, LONGEST_WORD);
}

export function textOf(line: Line): string {
  return line.before + line.after;
}
