import { extname } from 'node:path';

/** The formats that data is read from and written to. */
export const FORMATS = ['csv', 'tsv', 'json', 'jsonl', 'yaml'] as const;
export type Format = (typeof FORMATS)[number];

const OTHER_EXTENSIONS = new Map<string, Format>([
  ['ndjson', 'jsonl'],
  ['yml', 'yaml'],
  ['tab', 'tsv'],
]);

/** The format that a file's extension stands for, in any letter case. */
export function formatOf(file: string): Format | undefined {
  const extension = extname(file).slice(1).toLowerCase();
  return FORMATS.find((format) => format === extension) ?? OTHER_EXTENSIONS.get(extension);
}
