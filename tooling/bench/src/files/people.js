import { closeSync, openSync, writeFileSync } from 'node:fs';

const TEAMS = ['design', 'engineering', 'sales', 'support'];
const MISTAKES = [{ email: 'nobody(at)example.com' }, { age: 7 }, { team: 'marketing' }, { started: '2021-02-30' }];
const ROWS_AT_ONCE = 10_000;

/**
 * A record for examples/people.rules.yaml. Every second one has one of four mistakes.
 * @param {number} at
 */
function person(at) {
  const twoDigits = (/** @type {number} */ most) => String(1 + (at % most)).padStart(2, '0');
  return {
    id: at + 1,
    name: `Person ${at} Example`,
    email: `person${at}@example.com`,
    age: 18 + (at % 50),
    team: TEAMS[at % 4],
    salary: 40_000 + (at % 9973) * 7.25,
    started: `20${twoDigits(23)}-${twoDigits(12)}-${twoDigits(28)}`,
    remote: at % 3 === 0,
    phone: `+120255501${twoDigits(99)}`,
    skills: 'triage, writing',
    ...(at % 2 === 1 ? MISTAKES[(at >> 1) % 4] : {}),
  };
}

/** @param {object} record */
const csvRow = (record) =>
  Object.values(record)
    .map((value) => (String(value).includes(',') ? `"${value}"` : value))
    .join();

/** For each format: what opens the file, a row, what stands between rows, and what closes the file. */
const LAYOUTS = {
  csv: { open: `${Object.keys(person(0)).join()}\n`, row: csvRow, between: '\n', close: '\n' },
  jsonl: { open: '', row: JSON.stringify, between: '\n', close: '\n' },
  json: { open: '[\n', row: JSON.stringify, between: ',\n', close: '\n]\n' },
};

/**
 * @param {string} path
 * @param {keyof typeof LAYOUTS} format
 * @param {number} rows
 */
export function writePeople(path, format, rows) {
  const { open, row, between, close } = LAYOUTS[format];
  const file = openSync(path, 'w');
  for (let first = 0; first < rows; first += ROWS_AT_ONCE) {
    const texts = Array.from({ length: Math.min(ROWS_AT_ONCE, rows - first) }, (_, at) => row(person(first + at)));
    writeFileSync(file, (first === 0 ? open : between) + texts.join(between));
  }
  writeFileSync(file, close);
  closeSync(file);
}
