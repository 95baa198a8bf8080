import { getPath } from '@org/goutil';
import { plainNumber } from '../read/csv/decimal.js';
import type { Reading } from '../read/record.js';
import { quoted } from '../wording.js';
import type { Rejected } from './checker.js';

const NUMBER_RULES = new Set(['int', 'uint', 'number', 'bigint', 'numeric', 'decimal', 'toInt', 'toUint', 'toFloat']);
/** Only so many failed records are looked into, so that remedies cost nothing in a large file. */
export const MOST_LOOKS = 2000;

function dateRemedy(text: string): string | undefined {
  const [, first = '', mark, second = ''] = /^(\d\d?)([./-])(\d\d?)\2\d{4}$/.exec(text) ?? [];
  if (!mark)
    return /^\d{5}(\.\d+)?$/.test(text)
      ? 'It may be a day number of a spreadsheet. Format that column as dates, and save again.'
      : undefined;
  const [d, m] = first.length + second.length === 4 ? ['dd', 'mm'] : ['d', 'm'];
  const [dayFirst, monthFirst] = [`date:${d}${mark}${m}${mark}yyyy`, `date:${m}${mark}${d}${mark}yyyy`];
  return `Say in the rules which comes first: ${dayFirst} for the day, or ${monthFirst} for the month.`;
}

function numberRemedy(text: string, { format, decimal }: Reading): string | undefined {
  if (/^[+-]?\d{16,}$/.test(text))
    return 'It is too large for an exact number. Use the rule bigint, or toStr for text.';
  if (decimal || (format !== 'csv' && format !== 'tsv') || !/[,\s'’]|\..*\./.test(text)) return undefined;
  const readings = ([',', '.'] as const).flatMap((mark) => {
    const number = plainNumber(text, mark);
    return number === undefined ? [] : `--decimal ${mark} to read it as ${number}`;
  });
  return readings.length > 0 ? `Add ${readings.join(', or ')}.` : undefined;
}

function remedyFor(rule: string, value: unknown, reading: Reading): string | undefined {
  if (typeof value !== 'string' && typeof value !== 'bigint') return undefined;
  const text = String(value);
  if (rule === 'date') return dateRemedy(text);
  if (NUMBER_RULES.has(rule)) return numberRemedy(text, reading);
  if (text === text.normalize() || !['in', 'eq', 'regex'].includes(rule)) return undefined;
  return 'Its accents are separate characters. Put the filter normalize before the rule.';
}

/** Notes, once for each field, when values fail for their spelling and an option or a rule would read them. */
export function remedyFinder(reading: Reading): (rejected: readonly Rejected[]) => void {
  const advised = new Set<string>();
  let looks = 0;
  return (rejected) => {
    for (const { record, failures } of rejected) {
      if (looks++ >= MOST_LOOKS) return;
      for (const { path, rule } of failures) {
        const field = path.map((key) => (typeof key === 'number' ? '*' : key)).join('.');
        const value = getPath(record.value, path);
        const remedy = advised.has(field) ? undefined : remedyFor(rule, value, reading);
        if (remedy === undefined) continue;
        advised.add(field);
        reading.note(`On line ${record.line}, ${quoted(field)} is ${quoted(String(value))}. ${remedy}`);
      }
    }
  };
}
