import { parse } from 'csv-parse/sync';
import { LINE_END } from '../text/lines.js';
import { dialect, SEPARATORS } from './dialect.js';
import type { FieldFinder } from './names.js';

/** Where a table starts in its file, and what separates its cells. */
export interface Layout {
  separator: string;
  /** Whether a `sep=` line named the separator. */
  declared: boolean;
  /** The header's line, from 1. */
  line: number;
  /** The header's offset in the text. */
  offset: number;
}

interface Candidate extends Layout {
  /** Its cells that are not blank. */
  filled: string[];
  /** How many columns it would name. The first may go without a name, as an index column does. */
  width: number;
}

/** How much of a file's start is searched for the header. */
export const SAMPLE_LENGTH = 64 * 1024;
const SAMPLE_LINES = 100;
const MOST_HEADER_LINES = 20;
const SEP_LINE = /^"?sep=([^\r\n"])"?[,;\t|]*(?:\r|\n|$)/i;

function lineOffsets(sample: string): number[] {
  const offsets = [0];
  for (const end of sample.matchAll(LINE_END)) {
    if (offsets.push(end.index + end[0].length) > SAMPLE_LINES) return offsets;
  }
  return [...offsets, sample.length];
}

/** The row that starts on each line. Each is parsed alone, so a stray quote in a title cannot swallow the header. */
function candidates(sample: string, offsets: number[], separator: string, declared: boolean): Candidate[] {
  const rows: Candidate[] = [];
  for (let first = declared ? 1 : 0; first < offsets.length - 1; first++) {
    for (let last = first; last < Math.min(first + MOST_HEADER_LINES, offsets.length - 1); last++) {
      const offset = offsets[first] as number;
      try {
        const [cells = []] = parse(sample.slice(offset, offsets[last + 1]), dialect(separator));
        const filled = cells.filter((cell) => cell.trim() !== '');
        const width = filled.length + (cells[0] === '' ? 1 : 0);
        if (filled.length > 0) rows.push({ separator, declared, line: first + 1, offset, filled, width });
        first = last;
        break;
      } catch (error) {
        if ((error as { code?: string }).code !== 'CSV_QUOTE_NOT_CLOSED') break;
      }
    }
  }
  return rows;
}

/** The first of the items with the highest score, if that is above 0. */
function best<Item>(items: Item[], score: (item: Item) => number): Item | undefined {
  const scores = items.map(score);
  const highest = Math.max(...scores);
  return highest > 0 ? items[scores.indexOf(highest)] : undefined;
}

/** The first row that is as wide as the rows of data below it usually are. */
function headerByShape(rows: Candidate[]): Candidate | undefined {
  const widths = rows.slice(rows.length >> 1).map((row) => row.width);
  const usual = widths.sort((a, b) => a - b)[widths.length >> 1] ?? 0;
  const commonest = rows.filter((row) => row.width === usual).length > 1 ? usual : Math.min(usual, rows[0]?.width ?? 0);
  return rows.find((row) => row.width >= commonest && !row.filled[0]?.startsWith('# '));
}

/**
 * Finds the header and the separator in the start of a file: the row that names the most fields, else the one that
 * looks like a header. `usual` is the separator that wins a tie.
 */
export function findLayout(sample: string, usual: string, fieldOf?: FieldFinder): Layout {
  const declared = SEP_LINE.exec(sample)?.[1];
  const offsets = lineOffsets(sample);
  const separators = declared ? [declared] : [usual, ...SEPARATORS.keys()];
  const tables = [...new Set(separators)]
    .filter((separator, at) => at === 0 || sample.includes(separator))
    .map((separator) => candidates(sample, offsets, separator, declared !== undefined));
  const named = (row: Candidate): number => new Set(row.filled.flatMap((name) => fieldOf?.(name) ?? [])).size;
  const shaped = tables.flatMap((rows) => headerByShape(rows) ?? []);
  // Among rows that name as many fields, the one shaped like a header wins: a title may be a field's name too.
  const header =
    best(tables.flat(), (row) => named(row) && named(row) + (shaped.includes(row) ? 0.5 : 0)) ??
    best(shaped, (row) => row.width - row.line / (SAMPLE_LINES + 1));
  return header ?? { separator: usual, declared: false, line: 1, offset: 0 };
}
