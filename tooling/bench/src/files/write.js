import { closeSync, openSync, writeFileSync } from 'node:fs';

const ROWS_AT_ONCE = 10_000;

/** @param {object} record */
const csvRow = (record) =>
  Object.values(record)
    .map((value) => (String(value).includes(',') ? `"${value}"` : value))
    .join();

/** For each format: what opens the file, a row, what stands between rows, and what closes the file. */
const LAYOUTS = {
  csv: {
    open: (/** @type {object} */ first) => `${Object.keys(first).join()}\n`,
    row: csvRow,
    between: '\n',
    close: '\n',
  },
  jsonl: { open: () => '', row: JSON.stringify, between: '\n', close: '\n' },
  json: { open: () => '[\n', row: JSON.stringify, between: ',\n', close: '\n]\n' },
};

/**
 * @param {string} path
 * @param {keyof typeof LAYOUTS} format
 * @param {(at: number) => object} recordAt
 * @param {number} rows
 */
export function writeRecords(path, format, recordAt, rows) {
  const { open, row, between, close } = LAYOUTS[format];
  const file = openSync(path, 'w');
  for (let first = 0; first < rows; first += ROWS_AT_ONCE) {
    const texts = Array.from({ length: Math.min(ROWS_AT_ONCE, rows - first) }, (_, at) => row(recordAt(first + at)));
    writeFileSync(file, (first === 0 ? open(recordAt(0)) : between) + texts.join(between));
  }
  writeFileSync(file, close);
  closeSync(file);
}
