import fastStringWidth from 'fast-string-width';
import { ESCAPE_CODE } from '../ansi/codes.js';
import { characters } from './characters.js';

/** A part of styled text that is never split. */
export interface Cell {
  readonly kind: 'character' | 'space' | 'newline' | 'code';
  readonly text: string;
  readonly width: number;
}

const MAX_KNOWN_CELLS = 4096;
const MAX_KNOWN_LENGTH = 12;
const known = new Map<string, Cell>();

function measure(character: string): number {
  if (character === '\t' || (character.length === 1 && character >= ' ' && character <= '\xff')) {
    return fastStringWidth(character);
  }
  if (/^\p{Emoji}\ufe0f|^\p{Emoji_Presentation}|^\p{Emoji_Modifier_Base}\p{Emoji_Modifier}/u.test(character)) return 2;
  // The library gives a column to invisible characters and to the vowels and finals of decomposed Hangul,
  // and none to the spacing marks that terminals give one.
  const visible = character.replace(/[\p{Mn}\p{Me}\p{Cf}\p{Cc}\u1160-\u11ff\ud7b0-\ud7ff]/gu, '');
  return fastStringWidth(visible.replace(/\p{Mc}/gu, '.'));
}

function cellOf(text: string): Cell {
  let cell = known.get(text);
  if (cell) return cell;
  if (text === '\n' || text === '\r\n') cell = { kind: 'newline', text, width: 0 };
  else cell = { kind: text === ' ' || text === '\t' ? 'space' : 'character', text, width: measure(text) };
  if (known.size === MAX_KNOWN_CELLS) known.clear();
  if (text.length <= MAX_KNOWN_LENGTH) known.set(text, cell);
  return cell;
}

/** Splits styled text into characters and escape codes. */
export function cellsOf(text: string): Cell[] {
  const cells: Cell[] = [];
  const addPlain = (plain: string): void => {
    for (const line of plain.split(/(\r?\n)/)) {
      if (line.endsWith('\n')) cells.push(cellOf(line));
      else for (const character of characters(line)) cells.push(cellOf(character));
    }
  };
  let done = 0;
  for (const { 0: code, index } of text.matchAll(ESCAPE_CODE)) {
    addPlain(text.slice(done, index));
    cells.push({ kind: 'code', text: code, width: 0 });
    done = index + code.length;
  }
  addPlain(text.slice(done));
  return cells;
}

/** The cells of each line. A line break is the last cell of its line. */
export function linesOf(text: string): Cell[][] {
  const lines: Cell[][] = [[]];
  for (const cell of cellsOf(text)) {
    lines.at(-1)?.push(cell);
    if (cell.kind === 'newline') lines.push([]);
  }
  return lines;
}

export function widthOfCells(cells: readonly Cell[]): number {
  return cells.reduce((sum, cell) => sum + cell.width, 0);
}
