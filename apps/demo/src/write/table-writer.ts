import { isMap } from '../is-map.js';
import { MOST_COLUMNS } from '../read/limits.js';
import { Refusal } from '../refusal.js';
import { columnFields, type Field, nameOf } from '../rules/field.js';
import { grouped } from '../wording.js';
import { cellText } from './cell.js';
import { Spool } from './spool.js';
import type { RecordWriter, Write } from './writers.js';

/** Writes CSV or TSV. A later record may bring a new column, so rows wait in a spool until the header is known. */
export class TableWriter implements RecordWriter {
  readonly #write: Write;
  readonly #separator: string;
  readonly #spool = new Spool();
  readonly #columns = new Map<string, number>();
  /** The objects whose fields have rules, and so get columns of their own. */
  readonly #parents: Set<string>;

  constructor(write: Write, separator: string, fields: readonly Field[], firstColumns: readonly string[]) {
    this.#write = write;
    this.#separator = separator;
    this.#parents = new Set(columnFields(fields).flatMap((field) => (field.children.length > 0 ? nameOf(field) : [])));
    for (const name of firstColumns) this.#placeOf(name);
  }

  add(records: readonly unknown[]): void {
    const rows = records.map((record) => {
      const cells: string[] = [];
      this.#fill(cells, isMap(record) ? record : { value: record }, '');
      return [cells.length, cells.join(this.#separator)];
    });
    this.#spool.add(JSON.stringify(rows));
  }

  async end(): Promise<void> {
    const width = this.#columns.size;
    // A row of one empty cell would be a blank line, which readers skip.
    const toLine = ([count, text]: [number, string]): string =>
      `${text + this.#separator.repeat(Math.max(0, width - Math.max(1, count))) || '""'}\n`;
    if (width > 0) this.#write(toLine([width, [...this.#columns.keys()].map(cellText).join(this.#separator)]));
    for await (const piece of this.#spool.pieces()) this.#write(JSON.parse(piece).map(toLine).join(''));
  }

  close(): void {
    this.#spool.close();
  }

  #fill(cells: string[], record: Record<string, unknown>, prefix: string): void {
    for (const key in record) {
      let name = prefix + key;
      const value = record[key];
      if (isMap(value) && this.#parents.has(name)) this.#fill(cells, value, `${name}.`);
      else if (value !== null || !this.#parents.has(name)) {
        // A record may have both the key "a.b" and the key "b" inside "a".
        while (cells[this.#placeOf(name)] !== undefined) name += '_';
        cells[this.#placeOf(name)] = cellText(value);
      }
    }
  }

  #placeOf(name: string): number {
    const known = this.#columns.get(name);
    if (known !== undefined) return known;
    if (this.#columns.size === MOST_COLUMNS) {
      throw new Refusal(`The records need more than ${grouped(MOST_COLUMNS)} columns. Write them as .jsonl instead.`);
    }
    return this.#columns.set(name, this.#columns.size).size - 1;
  }
}
