import { refusalAt } from '../../refusal.js';
import type { Batches, DataRecord, Reading } from '../record.js';
import type { Text } from '../text/decode.js';
import { readLines } from '../text/lines.js';
import { toRecord } from './parse.js';
import { RecordParser } from './record-parser.js';

const OPENS_JSON_FILE = /^(?:\[\s*\{?|\{)$/;

/** The records of a JSON Lines file. A line that is not JSON is a record that fails. */
export async function* readJsonLines(text: Text, { file }: Reading): Batches {
  const parser = new RecordParser();
  let line = 0;
  let isFirst = true;
  for await (const lines of readLines(text, file)) {
    const records: DataRecord[] = [];
    for (const written of lines) {
      line++;
      // Files that were joined keep their byte order marks.
      const source = written[0] === '\ufeff' ? written.slice(1) : written;
      if (source[0] !== '{' && source.trim() === '') continue;
      if (isFirst && OPENS_JSON_FILE.test(source.trim())) {
        throw refusalAt(file, line, 'This is one JSON value, not one record a line. Add --input json.');
      }
      isFirst = false;
      records.push(toRecord(source, line, parser.parse(source)));
    }
    yield records;
  }
}
