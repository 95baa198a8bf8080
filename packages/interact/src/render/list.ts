import { width, wrap } from '@org/color/text';
import type { ChoiceList, Item } from '../machines/choice-list.js';
import type { Body, Room } from '../question.js';
import { tailOf } from './line.js';
import type { Theme } from './theme.js';

const LONGEST_PAGE = 10;
const ROWS_OF_CURRENT = 3;
const FILTER_LABEL = 'Filter: ';

/** How many choices are shown at once. One row is kept for the filter. */
export function pageSize(room: Room): number {
  return Math.max(1, Math.min(LONGEST_PAGE, room.rows - 1));
}

/** The symbols before a label. */
export type Marker = (item: Item, isCurrent: boolean) => string;

function textOf(item: Item, isCurrent: boolean, { color, styled }: Theme): string {
  const label = styled(item.label);
  if (item.disabled) return color.dim(`${color.strikethrough(label)} (${styled(item.hint) || 'disabled'})`);
  return (isCurrent ? color.cyan(label) : label) + (item.hint && color.dim(` (${styled(item.hint)})`));
}

function rowsOf(mark: string, text: string, most: number, theme: Theme, room: Room): string[] {
  const indent = width(mark) + 1;
  const columns = room.columns - indent;
  const lines = most > 1 ? wrap(text, columns).split('\n') : [text];
  return [...lines.slice(0, most - 1), ...(lines.length < most ? [] : [lines.slice(most - 1).join(' ')])].map(
    (line, at) => (at === 0 ? `${mark} ` : ' '.repeat(indent)) + theme.cut(line, columns),
  );
}

/** The page of a list around its cursor. Long labels are cut, but the current one wraps so that it can be read. */
export function renderList(list: ChoiceList, marker: Marker, tips: string[], theme: Theme, room: Room): Body {
  const { shown, cursor, filter } = list;
  const page = Math.min(pageSize(room), shown.length);
  const top = Math.max(0, Math.min(cursor - Math.floor(page / 2), shown.length - page));
  const rowsOfCurrent = Math.max(1, Math.min(ROWS_OF_CURRENT, room.rows - page));
  const rows = shown.slice(top, top + page).flatMap((item, at) => {
    const isCurrent = top + at === cursor;
    return rowsOf(marker(item, isCurrent), textOf(item, isCurrent, theme), isCurrent ? rowsOfCurrent : 1, theme, room);
  });
  const filterRow = theme.color.dim(FILTER_LABEL) + tailOf(filter, room.columns - FILTER_LABEL.length, theme);
  return {
    lines: [
      ...(filter !== '' && room.rows > 1 ? [filterRow] : []),
      ...(shown.length > 0 ? rows : [theme.color.yellow('No match')]),
    ],
    tips: [...(shown.length > page ? [`${cursor + 1}/${shown.length}`] : []), ...tips],
  };
}
