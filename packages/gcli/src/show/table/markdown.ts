import { strip } from '@org/color';
import { pad } from '@org/color/text';
import type { FilledColumn } from './columns.js';
import { widest } from './fit.js';

// An underscore inside a word, as in first_name, marks nothing.
const MARKUP = /[\\|`*~<[\]&$]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])/gu;
const ENDS = { left: ['-', '-'], center: [':', ':'], right: ['-', ':'] };

const asText = (text: string): string => strip(text).replace(MARKUP, '\\$&').replaceAll('\n', '<br>');

/** A table in GitHub's Markdown, where a row must stay on one line. */
export function markdownTable(columns: readonly FilledColumn[], rowCount: number): string {
  const strips = columns.map(({ header, cells, align }) => {
    const texts = [header, ...cells].map(asText);
    const size = Math.max(3, widest(texts));
    const padded = texts.map((text) => pad(text, size, { align }));
    return padded.toSpliced(1, 0, ENDS[align].join('-'.repeat(size - 2)));
  });
  return Array.from({ length: rowCount + 2 }, (_, at) => `| ${strips.map((lines) => lines[at]).join(' | ')} |`).join(
    '\n',
  );
}
