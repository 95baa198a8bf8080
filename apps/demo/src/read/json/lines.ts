import { refusalAt } from '../../refusal.js';
import { LONGEST_RECORD } from '../limits.js';
import type { Batches, DataRecord, Reading } from '../record.js';
import type { Text } from '../text/decode.js';
import { LINE_END } from '../text/lines.js';
import { parseJson } from './parse.js';
import { jsonRecord, tooLong } from './record.js';

/** The records of a JSON Lines file. A line that is not JSON is a record that fails. */
export async function* readJsonLines(text: Text, { file }: Reading): Batches {
  let line = 0;
  let isFirst = true;
  const toRecords = (lines: string[]): DataRecord[] => {
    const records: DataRecord[] = [];
    for (const source of lines) {
      line++;
      if (source.length > LONGEST_RECORD) throw tooLong(file, line);
      if (source[0] !== '{' && source.trim() === '') continue;
      if (isFirst && /^\s*(?:\[\s*\{?|\{)\s*$/.test(source)) {
        throw refusalAt(file, line, 'This is JSON that spans lines, not one record a line. Add --input json.');
      }
      isFirst = false;
      records.push(jsonRecord(source, line, parseJson(source)));
    }
    return records;
  };

  let unfinished = '';
  for await (const chunk of text) {
    const lines = chunk.includes('\r') ? chunk.split(LINE_END) : chunk.split('\n');
    lines[0] = unfinished + lines[0];
    unfinished = lines.pop() as string;
    yield toRecords(lines);
    if (unfinished.length > LONGEST_RECORD) throw tooLong(file, line + 1);
  }
  yield toRecords([unfinished]);
}
