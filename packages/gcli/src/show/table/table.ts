import { pad, truncate } from '@org/color/text';
import { borderOf, rule } from '../borders.js';
import { type Alignment, checkChoice } from '../options.js';
import { linesWithin, type ShowOptions, type Surface, surfaceOf } from '../surface.js';
import { type ColumnSpec, type FilledColumn, fillColumns, OVERFLOWS, type Overflow } from './columns.js';
import { fitColumns, widest } from './fit.js';
import { markdownTable } from './markdown.js';

const STYLES = ['plain', 'box', 'rounded', 'markdown'] as const;

/** Options of `table`. */
export interface TableOptions<Row = Record<string, unknown>> extends ShowOptions {
  /** The default is `'box'`. */
  style?: (typeof STYLES)[number] | undefined;
  /** The columns, in order. By default there is one for every property of the rows. */
  columns?: readonly ColumnSpec<Row>[] | undefined;
  /** What happens to a cell that is too wide. The default is `'wrap'`, which loses no text. */
  overflow?: Overflow | undefined;
}

/** A column whose cells are broken into lines. The first cell is the header. */
interface LaidColumn {
  cells: string[][];
  width: number;
  align: Alignment;
}

const PLAIN_GAP = '  ';

function layOut(column: FilledColumn, room: number, overflow: Overflow, surface: Surface): LaidColumn {
  const ellipsis = surface.unicode ? '…' : '...';
  const cuts = (column.overflow ?? overflow) === 'cut';
  const cells = [column.header && surface.color.bold(column.header), ...column.cells].map((text) =>
    cuts ? linesWithin(truncate(text, room, { ellipsis }), Number.POSITIVE_INFINITY) : linesWithin(text, room),
  );
  // Measured again, so that the border is straight even around a character that is wider than the room.
  return { cells, width: widest(cells.flat()), align: column.align };
}

/** The lines of one row, each as its padded cells. */
function rowAt(columns: readonly LaidColumn[], row: number): string[][] {
  const height = columns.reduce((most, { cells }) => Math.max(most, cells[row]?.length ?? 0), 0);
  return Array.from({ length: height }, (_, line) =>
    columns.map(({ cells, width, align }) => pad(cells[row]?.[line] ?? '', width, { align })),
  );
}

function drawPlain(head: string[][], body: string[][][], widths: number[], surface: Surface): string[] {
  const { horizontal } = borderOf(surface);
  const underline = head.length > 0 ? [widths.map((width) => surface.color.dim(horizontal.repeat(width)))] : [];
  return [...head, ...underline, ...body.flat()].map((cells) => cells.join(PLAIN_GAP).trimEnd());
}

function drawBox(head: string[][], body: string[][][], widths: number[], surface: Surface, style: string): string[] {
  const border = borderOf(surface, style);
  const { dim } = surface.color;
  const bar = dim(border.vertical);
  const divider = `\n${dim(rule(border, border.middle, widths))}\n`;
  const draw = (row: string[][]): string => row.map((cells) => `${bar} ${cells.join(` ${bar} `)} ${bar}`).join('\n');
  // Once a row takes several lines, only a rule shows where the next one starts.
  const rows = body.map(draw).join(body.some((row) => row.length > 1) ? divider : '\n');
  const inside = [draw(head), rows].filter(Boolean).join(divider);
  return [dim(rule(border, border.top, widths)), inside, dim(rule(border, border.bottom, widths))];
}

/** Lays out rows, which are objects or arrays, as a table that fits the terminal. */
export function table<Row>(rows: Iterable<Row>, options: TableOptions<NoInfer<Row>> = {}): string {
  const { style = 'box', overflow = 'wrap' } = options;
  checkChoice('style', style, STYLES);
  checkChoice('overflow', overflow, OVERFLOWS);
  if (typeof rows !== 'object' || !rows?.[Symbol.iterator]) {
    throw new TypeError('table takes an array or another iterable of rows. For one object, use list.');
  }
  const surface = surfaceOf(options);
  const all = [...rows];
  const columns = fillColumns(all, options.columns, surface);
  const hasHeader = columns.some((column) => column.header !== '');
  if (columns.length === 0 || (all.length === 0 && !hasHeader)) return '';
  if (style === 'markdown') return markdownTable(columns, all.length);

  const frame = style === 'plain' ? PLAIN_GAP.length * (columns.length - 1) : 3 * columns.length + 1;
  const rooms = fitColumns(columns, surface.maxWidth - frame);
  const laid = columns.map((column, at) => layOut(column, rooms[at] as number, overflow, surface));
  const head = hasHeader ? rowAt(laid, 0) : [];
  const body = all.map((_, at) => rowAt(laid, at + 1));
  const widths = laid.map((column) => column.width);
  return (style === 'plain' ? drawPlain : drawBox)(head, body, widths, surface, style).join('\n');
}
