import { strip } from '@org/color';
import { getPath } from '@org/goutil';
import { DefinitionError } from '@org/goutil/internal/terminal';
import { ALIGNMENTS, type Alignment, checkChoice, checkCount } from '../options.js';
import type { Surface } from '../surface.js';

export const OVERFLOWS = ['wrap', 'cut'] as const;
export type Overflow = (typeof OVERFLOWS)[number];

type KeyOf<Row> = Row extends readonly unknown[] ? number : keyof Row & string;

/** One column of a table. */
export interface Column<Row = Record<string, unknown>> {
  /** The property to show. For rows that are arrays it is an index, by default the column's own. */
  key?: KeyOf<Row> | undefined;
  /** Computes the cell, instead of `key`. */
  value?: ((row: Row) => unknown) | undefined;
  /** The default is the property's name. */
  header?: string | undefined;
  /** The default is `'right'` if all cells are numbers, else `'left'`. */
  align?: Alignment | undefined;
  maxWidth?: number | undefined;
  /** Replaces the table's `overflow` for this column. */
  overflow?: Overflow | undefined;
}

/** A column in full or by one word: the property to show or, for rows that are arrays, the header. */
export type ColumnSpec<Row> = Column<Row> | (Row extends readonly unknown[] ? string : KeyOf<Row>);

/** A column with the text of its cells. */
export interface FilledColumn {
  header: string;
  cells: string[];
  align: Alignment;
  isNumeric: boolean;
  maxWidth: number;
  overflow: Overflow | undefined;
}

const NUMBER = /^[+-]?[$€£¥]?(?:(?:\d[\d,]*(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?%?|Infinity|NaN)$/;

const isRecord = (row: unknown): row is object =>
  typeof row === 'object' && row !== null && !Array.isArray(row) && !(row instanceof Date);

/** A lone value is a row of one cell. */
const cellsOf = (row: unknown): object => (isRecord(row) || Array.isArray(row) ? row : [row]);

/** Every property that any row has, in the order of appearance, or as many columns as the longest array. */
function inferColumns<Row>(rows: readonly Row[]): Column<Row>[] {
  const keys = new Set<string | number>();
  for (const row of rows) {
    const cells = cellsOf(row);
    for (const key of Array.isArray(cells) ? cells.keys() : Object.keys(cells)) keys.add(key);
  }
  return Array.from(keys, (key) => ({ key: key as KeyOf<Row> }));
}

function checkColumn<Row>(column: Column<Row>, at: number, byName: boolean): void {
  if (typeof column !== 'object' || column === null || (byName && column.key === undefined && !column.value)) {
    throw new DefinitionError(`Column ${at + 1} needs a key or a value function.`);
  }
  checkChoice('align', column.align, ALIGNMENTS);
  checkChoice('overflow', column.overflow, OVERFLOWS);
  checkCount("A column's maxWidth", column.maxWidth, 1);
}

export function fillColumns<Row>(
  rows: readonly Row[],
  specs: readonly ColumnSpec<Row>[] | undefined,
  surface: Surface,
): FilledColumn[] {
  const byName = rows.some(isRecord);
  return (specs ?? inferColumns(rows)).map((spec, at) => {
    const column = (typeof spec === 'string' ? { [byName ? 'key' : 'header']: spec } : spec) as Column<Row>;
    checkColumn(column, at, byName);
    const { key = at, value = (row: Row): unknown => getPath(cellsOf(row), [key]) } = column;
    const cells = rows.map((row) => surface.text(value(row)));
    const isNumeric = cells.some(Boolean) && cells.every((cell) => cell === '' || NUMBER.test(strip(cell)));
    return {
      header: surface.text(column.header ?? (typeof key === 'string' ? key : '')),
      cells,
      align: column.align ?? (isNumeric ? 'right' : 'left'),
      isNumeric,
      maxWidth: column.maxWidth ?? Number.POSITIVE_INFINITY,
      overflow: column.overflow,
    };
  });
}
