import { createColor } from '@org/color';
import { sanitize, truncate } from '@org/color/text';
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

const WIDEST_VALUE = 32;
const WIDEST_MESSAGE = 400;

/** A table lets colour codes through, so those in the data are spelled out first. */
function inert(text: string, width: number): string {
  // Copied, since a slice would keep the whole of a long record in memory.
  return truncate(sanitize([...text.slice(0, width * 4)].join('')), width);
}

function failureRow({ field, path, message }: Failure, { file, record }: Rejected): (string | number)[] {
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
  const rows: (string | number)[][] = [];
  const draw = (cells: unknown[][], columns: string[]): string[] =>
    cells.length > 0 ? [table(cells, { columns, style: 'plain', io }), ''] : [];

  return {
    add(rejected) {
      for (const row of take(rejected)) rows.push(row);
    },
    async *text(tally) {
      const { valid, invalid } = tally.counts;
      const hidden = tally.failures - rows.length;
      const byRule = [...tally.rules].sort(([, a], [, b]) => b.count - a.count);
      const lines = [
        ...draw(
          rows.map(([file, line, field, message, value]) => [
            color.dim(file),
            line,
            color.cyan(field),
            message,
            color.red(value),
          ]),
          ['File', 'Line', 'Field', 'Message', 'Value'],
        ),
        ...(hidden > 0 ? [color.dim(`Not shown: ${counted(hidden, 'failure')}. --max-errors shows more.`), ''] : []),
        ...draw(
          byRule.map(([rule, { count }]) => [rule, grouped(count)]),
          ['Rule', 'Failures'],
        ),
        ...draw(
          tally.files.map((file) => [sanitize(file.file), ...[file.total, file.valid, file.invalid].map(grouped)]),
          ['File', 'Records', 'Valid', 'Invalid'],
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
