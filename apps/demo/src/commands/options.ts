import { FORMATS } from '../formats.js';

/** The options of the commands that read data files. */
export const READING_OPTIONS = {
  input: { choices: FORMATS, group: 'Reading', desc: 'The `format` of the data, if no extension tells it' },
  decimal: {
    choices: [',', '.'],
    group: 'Reading',
    desc: 'The decimal `mark` in CSV, comma or point; allows thousands separators',
  },
  encoding: { group: 'Reading', desc: 'The encoding by `name`, if not UTF-8, UTF-16 or Windows-1252' },
} as const;
