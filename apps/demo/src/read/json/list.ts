import { refusalAt } from '../../refusal.js';
import type { Batches, DataRecord, Reading } from '../record.js';
import type { Text } from '../text/decode.js';
import { countLineEnds } from '../text/lines.js';
import { parseJson, toRecord } from './parse.js';
import { JsonSplitter, type Piece } from './splitter.js';

/** After broken JSON nobody can tell where the next record starts, so it ends the check. */
function readPiece({ text, line }: Piece, file: string): DataRecord {
  const parsed = parseJson(text);
  if (!parsed.problem?.isBroken) return toRecord(text, line, parsed);
  const { offset = 0, message } = parsed.problem;
  throw refusalAt(file, line + countLineEnds(text.slice(0, offset)), message);
}

/** The records of a JSON file: the items of a list, or one object. */
export async function* readJson(text: Text, { file }: Reading): Batches {
  const splitter = new JsonSplitter(file);
  for await (const chunk of text) {
    const records: DataRecord[] = [];
    for (const piece of splitter.split(chunk)) records.push(readPiece(piece, file));
    yield records;
  }
  if (splitter.unfinished) {
    throw refusalAt(file, splitter.unfinished.line, 'The record that starts here never ends. The file may be cut off.');
  }
  splitter.end();
}
