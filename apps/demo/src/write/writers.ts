import type { Format } from '../formats.js';
import type { Field } from '../rules/field.js';
import { jsonText } from './json-text.js';
import { TableWriter } from './table-writer.js';

export type Write = (text: string) => void;

/** Writes records in one format. */
export interface RecordWriter {
  /** Takes one or more records. */
  add(records: readonly unknown[]): void;
  end(): void | Promise<void>;
  /** Frees what it holds, whether or not it has ended. */
  close?(): void;
}

function jsonTexts(records: readonly unknown[]): string[] {
  return records.map((record) => jsonText(record));
}

function listWriter(write: Write, toText: (records: readonly unknown[]) => string, marks: string[]): RecordWriter {
  const [open = '', between = '', close = ''] = marks;
  let isEmpty = true;
  return {
    add(records) {
      write((isEmpty ? open : between) + toText(records));
      isEmpty = false;
    },
    end: () => write(isEmpty ? '[]\n' : close),
  };
}

/** A writer for the format. A table starts with `firstColumns`, and gains the others as records bring them. */
export async function recordWriter(
  format: Format,
  write: Write,
  fields: readonly Field[],
  firstColumns: readonly string[],
): Promise<RecordWriter> {
  if (format === 'jsonl') return { add: (records) => write(`${jsonTexts(records).join('\n')}\n`), end() {} };
  if (format === 'json') {
    return listWriter(write, (records) => jsonTexts(records).join(',\n  '), ['[\n  ', ',\n  ', '\n]\n']);
  }
  if (format !== 'yaml') return new TableWriter(write, format === 'tsv' ? '\t' : ',', fields, firstColumns);
  const { stringify } = await import('yaml');
  // `compat` quotes what an older reader would take for something else, such as the country code NO.
  const options = { compat: 'yaml-1.1', aliasDuplicateObjects: false, lineWidth: 0 };
  return listWriter(write, (records) => stringify(records, options), []);
}
