import { createColor } from '@org/color';
import { sanitize, truncate, width } from '@org/color/text';
import type { Io } from '@org/gcli';
import { table } from '@org/gcli/show';
import { getPath } from '@org/goutil';
import { counted, grouped } from '../wording.js';
import { plainText } from '../write/cell.js';
import type { Failure, Rejected } from './checker.js';
import { firstFailures, type Report } from './report.js';
import type { Tally } from './tally.js';

/** The files that the report speaks of, as the user named them. */
interface Files {
  rules: string;
  out?: string | undefined;
  rejects?: string | undefined;
}

type FailureRow = [file: string, line: number, field: string, message: string, value: string];

const FAILURE_COLUMNS = ['File', 'Line', 'Field', 'Message', 'Value'];
const WIDEST_VALUE = 32;
const WIDEST_MESSAGE = 400;

/** A table lets colour codes through, so those in the data are spelled out first. */
function inert(text: string, columns: number): string {
  // Copied, since a slice would keep the whole of a long record in memory.
  return truncate(sanitize([...text.slice(0, columns * 4)].join('')), columns);
}

function failureRow({ field, path, message }: Failure, { file, record }: Rejected): FailureRow {
  const value =
    record.problem?.rule === 'columns'
      ? Object.values(record.original?.() ?? {}).join(', ')
      : getPath(record.value, path);
  const shown = value === null ? 'null' : plainText(value);
  return [
    sanitize(file),
    record.line,
    inert(field, WIDEST_MESSAGE),
    inert(message, WIDEST_MESSAGE),
    inert(shown, WIDEST_VALUE),
  ];
}

/** A table and the blank line after it, or nothing if there are no rows. */
function draw(rows: unknown[][], columns: string[], io: Io, maxWidth?: number): string[] {
  return rows.length > 0 ? [table(rows, { columns, style: 'plain', io, maxWidth }), ''] : [];
}

/** One table. Where that is wider than the terminal, each file's name stands above a table of its own instead. */
function failureTables(rows: readonly FailureRow[], io: Io): string[] {
  const { color } = createColor({ io });
  const styled = ([, line, field, message, value]: FailureRow): unknown[] => [
    line,
    color.cyan(field),
    message,
    color.red(value),
  ];
  const whole = draw(
    rows.map((row) => [color.dim(row[0]), ...styled(row)]),
    FAILURE_COLUMNS,
    io,
    Number.POSITIVE_INFINITY,
  );
  if (!io.stdout.columns || width(whole[0] ?? '') <= io.stdout.columns) return whole;
  const byFile = new Map<string, unknown[][]>(rows.map(([file]) => [file, []]));
  for (const row of rows) byFile.get(row[0])?.push(styled(row));
  return [...byFile].flatMap(([file, own]) => [color.underline(file), ...draw(own, FAILURE_COLUMNS.slice(1), io)]);
}

function verdict({ counts: { total, invalid } }: Tally, { rules }: Files, io: Io): string {
  const { markup } = createColor({ io });
  if (invalid > 0) {
    return markup`<danger>✗ ${grouped(invalid)} of ${counted(total, 'record')} ${invalid === 1 ? 'fails' : 'fail'}</> the rules in ${rules}.`;
  }
  const subject =
    total === 0 ? 'No record fails' : total === 1 ? 'The record passes' : `All ${grouped(total)} records pass`;
  return markup`<suc>✓ ${subject}</> the rules in ${rules}.`;
}

/** The report for people: the first failures, a count for each rule and each file, and the verdict. */
export function tableReport(maxErrors: number, files: Files, io: Io): Report {
  const { color, markup } = createColor({ io });
  const take = firstFailures(maxErrors, failureRow);
  const rows: FailureRow[] = [];

  return {
    // Those that are not shown still count for their rules.
    reasons: Number.POSITIVE_INFINITY,
    add(rejected) {
      for (const row of take(rejected)) rows.push(row);
    },
    async *text(tally) {
      const { valid, invalid } = tally.counts;
      const hidden = tally.failures - rows.length;
      const byRule = [...tally.rules].sort(([, a], [, b]) => b.count - a.count);
      const lines = [
        ...failureTables(rows, io),
        ...(hidden > 0 ? [color.dim(`Not shown: ${counted(hidden, 'failure')}. --max-errors shows more.`), ''] : []),
        ...draw(
          byRule.map(([rule, { count }]) => [rule, grouped(count)]),
          ['Rule', 'Failures'],
          io,
        ),
        ...draw(
          tally.files.map((file) => [sanitize(file.file), ...[file.total, file.valid, file.invalid].map(grouped)]),
          ['File', 'Records', 'Valid', 'Invalid'],
          io,
        ),
        verdict(tally, files, io),
        ...(files.out ? [markup`  Wrote ${counted(valid, 'clean record')} to <info>${files.out}</>.`] : []),
        ...(files.rejects
          ? [markup`  Wrote ${counted(invalid, 'rejected record')} to <info>${files.rejects}</>.`]
          : []),
      ];
      yield `${lines.join('\n')}\n`;
    },
  };
}
