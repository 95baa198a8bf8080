import { width } from '@org/color/text';
import type { FilledColumn } from './columns.js';

/** Text columns shrink to this before a number is broken. */
const NARROW = 6;
/** A longer word, such as an address, may as well be broken as squeeze the other columns. */
const LONG_WORD = 24;

const sum = (widths: readonly number[]): number => widths.reduce((total, each) => total + each, 0);

export const widest = (texts: readonly string[]): number =>
  texts.reduce((most, text) => Math.max(most, width(text)), 0);

const textsOf = ({ header, cells }: FilledColumn): string[] => [header, ...cells];

/** How narrow a column may get: first keeping words whole, then numbers, then only wide characters. */
const FLOORS: ((column: FilledColumn) => number)[] = [
  (column) => Math.min(LONG_WORD, widest(textsOf(column).flatMap((text) => text.split(' ')))),
  ({ isNumeric, cells }) => Math.max(NARROW, isNumeric ? widest(cells) : 0),
  (column) => (textsOf(column).some((text) => /[\u0100-\uffff]/.test(text)) ? 2 : 1),
];

/** Takes from the widest columns until all fit the room or stand at their floor. */
function shrink(wanted: readonly number[], floors: readonly number[], room: number): number[] {
  const cappedAt = (cap: number): number[] => wanted.map((each, at) => Math.min(each, Math.max(cap, floors[at] ?? 0)));
  let cap = 0;
  for (let step = 2 ** Math.ceil(Math.log2(sum(wanted) + 1)); step >= 1; step /= 2) {
    if (sum(cappedAt(cap + step)) <= room) cap += step;
  }
  // What is left over is too little to give one more to every column that is cut short.
  const widths = cappedAt(cap);
  let spare = room - sum(widths);
  return widths.map((each, at) => (each === cap && each < (wanted[at] ?? 0) && spare-- > 0 ? each + 1 : each));
}

/** A width for each column, so that together they fit the room if they can. */
export function fitColumns(columns: readonly FilledColumn[], room: number): number[] {
  const wanted = columns.map(({ header, cells, maxWidth }) =>
    Math.min(maxWidth, Math.max(width(header), widest(cells))),
  );
  let widths = wanted;
  for (const floorOf of FLOORS) if (sum(widths) > room) widths = shrink(wanted, columns.map(floorOf), room);
  return widths;
}
