import type { Options } from 'csv-parse';

/** The separators that are recognised, with their names. */
export const SEPARATORS = new Map([
  [',', 'commas'],
  [';', 'semicolons'],
  ['\t', 'tabs'],
  ['|', 'pipes'],
]);

/** The parser's options for tables as people save them. */
export function dialect(separator: string): Options {
  return {
    delimiter: separator,
    record_delimiter: ['\r\n', '\n', '\r'],
    trim: true,
    // A quote inside an unquoted cell is text (5" disk). With `trim`, text after a closing quote is still an error.
    relax_quotes: true,
    relax_column_count: true,
    skip_empty_lines: true,
  };
}
