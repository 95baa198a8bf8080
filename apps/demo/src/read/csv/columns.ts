import { refusalAt } from '../../refusal.js';
import { columnFields, type Field, nameOf } from '../../rules/field.js';
import { grouped, quoted, quotedList } from '../../wording.js';
import { MOST_COLUMNS } from '../limits.js';
import type { Reading } from '../record.js';
import { noteUnknown } from '../unknown-keys.js';
import type { FieldFinder } from './names.js';
import type { Row } from './rows.js';

/** One column of a table. */
export interface Column {
  /** Its name in the header, or '' if it has none. */
  name: string;
  field: Field | undefined;
}

/** The name under which a cell is kept if its column has none. */
export function placeName(at: number): string {
  return `column ${at + 1}`;
}

function refuseDuplicates(columns: Column[], line: number, file: string): void {
  const seen = new Map<Field | string, number>();
  for (const [at, { name, field }] of columns.entries()) {
    const earlier = seen.get(field ?? name);
    if (earlier !== undefined && name !== '') {
      const both = `Columns ${earlier + 1} and ${at + 1} are both named ${quoted(field ? nameOf(field) : name)}.`;
      throw refusalAt(file, line, `${both} Rename or remove one of them.`);
    }
    seen.set(field ?? name, at);
  }
}

/** The checked fields that have no column, and whether every record would fail for that. */
function missingFields(fields: readonly Field[], found: Set<Field | undefined>, needed: boolean): [string, boolean][] {
  return fields.flatMap((field): [string, boolean][] => {
    if (found.has(field) || !field.checked) return [];
    if (field.children.length === 0) return [[nameOf(field), needed && field.required]];
    const isGiven = columnFields(field.children).some((child) => found.has(child));
    return missingFields(field.children, found, needed && (field.required || isGiven));
  });
}

function reportMissing(columns: Column[], line: number, { file, fields = [], note }: Reading): void {
  const found = new Set(columns.map((column) => column.field));
  const missing = missingFields(fields, found, true);
  const matchesNothing = fields.length > 0 && columns.every((column) => !column.field);
  const fatal = missing.filter(([, required]) => required || matchesNothing).map(([name]) => name);
  if (fatal.length > 0) {
    const header = quotedList(columns.map((column) => column.name).filter(Boolean));
    const remedy = matchesNothing ? 'Add a header row that names the fields' : 'Add or rename a column';
    const message = `There is no column for ${quotedList(fatal)}. The header has ${header}. ${remedy}, or change the rules.`;
    throw refusalAt(file, line, message);
  }
  if (missing.length > 0) note(`There is no column for the optional ${quotedList(missing.map(([name]) => name))}.`);
}

/** Matches a header with the rules' fields. It refuses duplicates, and a required field that has no column. */
export function readHeader({ cells, line }: Row, fieldOf: FieldFinder | undefined, reading: Reading): Column[] {
  const names = cells.map((cell) => cell.trim());
  names.length = names.findLastIndex(Boolean) + 1;
  if (names.length > MOST_COLUMNS) {
    throw refusalAt(reading.file, line, `The header has more than the limit of ${grouped(MOST_COLUMNS)} columns.`);
  }
  const columns = names.map((name, at) => ({ name, field: fieldOf?.(name || placeName(at)) }));
  refuseDuplicates(columns, line, reading.file);
  reportMissing(columns, line, reading);
  const unknown = columns.flatMap(({ name, field }) => (name === '' || field ? [] : name));
  noteUnknown(unknown, reading);
  return columns;
}
