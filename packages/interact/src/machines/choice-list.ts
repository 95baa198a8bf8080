import type { Key } from '../input/keys.js';
import { editAtEnd } from './line-editor.js';

/** A choice with all its parts filled in. */
export interface Item {
  value: unknown;
  label: string;
  hint: string;
  disabled: boolean;
  /** The label as the filter compares it. */
  folded: string;
}

export interface ChoiceList {
  all: readonly Item[];
  filter: string;
  /** The items that match the filter. */
  shown: readonly Item[];
  /** An index into `shown`, or -1 if none of them can be chosen. */
  cursor: number;
  ticked: ReadonlySet<Item>;
}

/** Text without the differences that a filter ignores: case and Latin accents. */
export function fold(text: string): string {
  return text
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .normalize('NFC')
    .toLowerCase();
}

const isEnabled = (item: Item): boolean => !item.disabled;

/** A list whose cursor is on `current`, or else on the first item that can be chosen. */
export function openList(all: readonly Item[], current?: Item, ticked: readonly Item[] = []): ChoiceList {
  const cursor = current ? all.indexOf(current) : all.findIndex(isEnabled);
  return { all, filter: '', shown: all, cursor, ticked: new Set(ticked) };
}

function withFilter(list: ChoiceList, filter: string): ChoiceList {
  if (filter === list.filter) return list;
  const wanted = fold(filter).trim();
  const words = wanted.split(/\s+/);
  const candidates = filter.startsWith(list.filter) ? list.shown : list.all;
  const shown = candidates.filter((item) => words.every((word) => item.folded.includes(word)));
  // Typing "java" must reach Java, though JavaScript comes first. Clearing the filter keeps the place.
  const current = list.shown[list.cursor];
  const best = shown.findIndex((item) => (wanted === '' ? item === current : item.folded === wanted && !item.disabled));
  return { ...list, filter, shown, cursor: best === -1 ? shown.findIndex(isEnabled) : best };
}

/** The nearest enabled item from `target` onwards in a direction, or else from the end that `overrun` names. */
function moveTo(list: ChoiceList, target: number, direction: 1 | -1, overrun: 'wrap' | 'stop'): ChoiceList {
  const { shown } = list;
  for (let at = target; shown[at]; at += direction) if (!shown[at]?.disabled) return { ...list, cursor: at };
  const toFirst = (direction === 1) === (overrun === 'wrap');
  return { ...list, cursor: toFirst ? shown.findIndex(isEnabled) : shown.findLastIndex(isEnabled) };
}

/** The list after a key that moves the cursor or edits the filter. */
export function browse(list: ChoiceList, key: Key, pageSize: () => number): ChoiceList {
  switch (key.name) {
    case 'down':
    case 'ctrl-n':
      return moveTo(list, list.cursor + 1, 1, 'wrap');
    case 'up':
    case 'ctrl-p':
      return moveTo(list, list.cursor - 1, -1, 'wrap');
    case 'page-down':
      return moveTo(list, list.cursor + pageSize(), 1, 'stop');
    case 'page-up':
      return moveTo(list, list.cursor - pageSize(), -1, 'stop');
    case 'home':
      return moveTo(list, 0, 1, 'stop');
    case 'end':
      return moveTo(list, list.shown.length - 1, -1, 'stop');
    case 'escape':
      return withFilter(list, '');
    default:
      return withFilter(list, editAtEnd(list.filter, key));
  }
}

/** Ticks the items, or unticks them if they all are ticked. */
function toggle(list: ChoiceList, items: readonly Item[]): ChoiceList {
  const ticked = new Set(list.ticked);
  const untick = items.every((item) => ticked.has(item));
  for (const item of items) ticked[untick ? 'delete' : 'add'](item);
  return { ...list, ticked };
}

/** As `browse`, where space ticks the current item and Ctrl-A all that are shown. */
export function browseAndTick(list: ChoiceList, key: Key, pageSize: () => number): ChoiceList {
  if (key.name === 'ctrl-a') return toggle(list, list.shown.filter(isEnabled));
  if (key.name !== 'text' || key.text !== ' ') return browse(list, key, pageSize);
  const current = list.shown[list.cursor];
  return current ? toggle(list, [current]) : list;
}
