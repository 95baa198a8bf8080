import { refusalAt } from '../../refusal.js';
import { counted } from '../../wording.js';
import type { Batches, DataRecord, Reading, ReadProblem } from '../record.js';
import type { Text } from '../text/decode.js';
import { takeAtLeast } from '../text/peek.js';
import { type CellReader, cellReader } from './cells.js';
import { type Column, placeName, readHeader } from './columns.js';
import { markSigns } from './decimal.js';
import { SEPARATORS } from './dialect.js';
import { findLayout, type Layout, SAMPLE_LENGTH } from './layout.js';
import { fieldFinder } from './names.js';
import { type Row, readRows } from './rows.js';

class TableRecord implements DataRecord {
  readonly line: number;
  readonly value: Record<string, unknown> = {};
  problem: ReadProblem | undefined;
  readonly #cells: string[];
  readonly #columns: Column[];

  constructor({ line, cells }: Row, columns: Column[], readers: CellReader[]) {
    this.line = line;
    this.#cells = cells;
    this.#columns = columns;
    if (cells.length !== columns.length) this.problem = raggedProblem(cells, columns.length);
    if (!this.problem) for (let at = 0; at < readers.length; at++) readers[at]?.(cells[at] as string, this);
  }

  original(): unknown {
    return Object.fromEntries(
      this.#cells.flatMap((cell, at) => {
        const name = this.#columns[at]?.name;
        return name || cell ? [[name || placeName(at), cell]] : [];
      }),
    );
  }
}

/** Empty cells beyond the header's are no problem. */
function raggedProblem(cells: string[], expected: number): ReadProblem | undefined {
  const isShort = cells.length < expected;
  const count = isShort ? cells.length : cells.findLastIndex(Boolean) + 1;
  if (!isShort && count <= expected) return undefined;
  const remedy = isShort
    ? 'Add the missing cells, even if empty.'
    : 'Put quotes around a value that holds the separator.';
  const message = `This row has ${counted(count, 'cell')}, but the header has ${expected}. ${remedy}`;
  return { field: 'input', rule: 'columns', message };
}

function noteLayout({ separator, declared, line }: Layout, usual: string, { note }: Reading): void {
  if (!declared && separator !== usual) note(`The cells are separated by ${SEPARATORS.get(separator)}.`);
  if (line > 1) note(`Skipped ${counted(line - 1, 'line')} above the header.`);
}

/** The records of a CSV or TSV file. */
export async function* readTable(text: Text, reading: Reading): Batches {
  const sample = (await takeAtLeast(text, SAMPLE_LENGTH)).join('');
  const usual = reading.format === 'tsv' ? '\t' : ',';
  const fieldOf = reading.fields && fieldFinder(reading.fields);
  const layout = findLayout(sample, usual, fieldOf);
  const signs = markSigns(sample.slice(layout.offset), layout.separator);
  noteLayout(layout, usual, reading);

  let columns: Column[] | undefined;
  let readers: CellReader[] = [];
  let blankRows = 0;
  for await (const rows of readRows(sample.slice(layout.offset), text, layout, reading.file)) {
    const records: DataRecord[] = [];
    for (const row of rows) {
      if (!row.cells.some(Boolean)) blankRows++;
      else if (columns) records.push(new TableRecord(row, columns, readers));
      else {
        columns = readHeader(row, fieldOf, reading);
        readers = columns.map((column, at) => cellReader(column, at, signs, reading));
      }
    }
    yield records;
  }
  if (!columns) throw refusalAt(reading.file, undefined, 'This file has only empty cells. Save or export it again.');
  if (blankRows > 0) reading.note(`Skipped ${counted(blankRows, 'row')} of empty cells.`);
}
