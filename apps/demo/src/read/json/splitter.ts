import { refusalAt } from '../../refusal.js';
import { LIMIT_IN_WORDS, LONGEST_RECORD } from '../limits.js';
import type { DataRecord } from '../record.js';
import { countLineEnds } from '../text/lines.js';
import { parseJson, toRecord } from './parse.js';
import { RecordParser } from './record-parser.js';
import { readSimilarItems } from './similar-items.js';
import { mistakeOffset } from './syntax.js';

/** The text of one record, with the line on which it starts. */
interface Piece {
  line: number;
  text: string;
}

const TOO_LONG = `This record is longer than the limit of ${LIMIT_IN_WORDS}. If it holds the records, make their list the whole file.`;
const [TAB, LF, CR, SPACE, QUOTE, COMMA, BACKSLASH] = [9, 10, 13, 32, 34, 44, 92];
const [OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = [91, 93, 123, 125];

/** After broken JSON nobody can tell where the next record starts, so it ends the check. */
function readPiece({ text, line }: Piece, file: string): DataRecord {
  const parsed = parseJson(text);
  if (!parsed.problem?.isBroken) return toRecord(text, line, parsed);
  throw refusalAt(file, line + countLineEnds(text.slice(0, mistakeOffset(text))), parsed.problem.message);
}

/** Cuts a JSON list into its items as the text arrives. It finds only their ends, and leaves the rest to `JSON.parse`. */
export class JsonSplitter {
  readonly #file: string;
  readonly #parser = new RecordParser();
  #expects: 'start' | 'firstItem' | 'item' | 'comma' | 'nothing' = 'start';
  #line = 1;
  #piece: Piece | undefined;
  #depth = 0;
  #inString = false;
  #isEscaped = false;

  constructor(file: string) {
    this.#file = file;
  }

  /** The records that end in this chunk. */
  split(chunk: string): DataRecord[] {
    const records: DataRecord[] = [];
    for (let at = 0; at < chunk.length; ) {
      const piece = this.#piece;
      if (!piece) {
        at += this.#readBetween(chunk, at);
        continue;
      }
      const end = this.#findEnd(chunk, at);
      piece.text += chunk.slice(at, end);
      if (piece.text.length > LONGEST_RECORD) throw refusalAt(this.#file, piece.line, TOO_LONG);
      if (end === undefined) break;
      this.#piece = undefined;
      at = end;
      records.push(readPiece(piece, this.#file));
      // Once a chunk, so that items which are not alike cost little.
      if (records.length === 1 && this.#expects === 'comma') {
        ({ at, line: this.#line } = readSimilarItems(chunk, { at, line: this.#line }, this.#parser, records));
      }
    }
    return records;
  }

  /** Refuses a file that has ended too early. */
  end(): void {
    if (this.#piece) {
      throw refusalAt(this.#file, this.#piece.line, 'The record that starts here never ends. The file may be cut off.');
    }
    if (this.#expects !== 'nothing') this.#refuse('The list is never closed with "]". The file may be cut off.');
  }

  #refuse(message: string): never {
    throw refusalAt(this.#file, this.#line, message);
  }

  /** Reads one character outside any record, and tells how many it took: none if a record starts there. */
  #readBetween(chunk: string, at: number): number {
    const code = chunk.charCodeAt(at);
    const expects = this.#expects;
    if (code === LF || (code === CR && chunk.charCodeAt(at + 1) !== LF)) this.#line++;
    if (code === SPACE || code === LF || code === CR || code === TAB) return 1;
    if (chunk[at] === '/') this.#refuse('JSON has no comments. Remove this one.');
    if (expects === 'nothing')
      this.#refuse('There is more after the end of the JSON. For one record a line, add --input jsonl.');
    if (expects === 'start' && code === OPEN_LIST) this.#expects = 'firstItem';
    else if (expects === 'start' && code !== OPEN_OBJECT) this.#refuse('JSON data must start with "[" or "{".');
    else if (code === CLOSE_LIST && expects !== 'item') this.#expects = 'nothing';
    else if (code === COMMA && expects === 'comma') this.#expects = 'item';
    else if (expects === 'comma') this.#refuse('A comma or the closing "]" is missing before this.');
    else if (code === COMMA || code === CLOSE_LIST) this.#refuse('There is a comma too many before this. Remove it.');
    else {
      this.#expects = expects === 'start' ? 'nothing' : 'comma';
      this.#piece = { line: this.#line, text: '' };
      return 0;
    }
    return 1;
  }

  /** The offset after the record in progress, if it ends in this chunk. */
  #findEnd(chunk: string, from: number): number | undefined {
    let depth = this.#depth;
    let inString = this.#inString;
    let at = this.#isEscaped ? from + 1 : from;
    let end: number | undefined;
    for (; at < chunk.length && end === undefined; at++) {
      const code = chunk.charCodeAt(at);
      if (inString) {
        if (code === QUOTE) inString = false;
        else if (code === BACKSLASH) at++;
        // A string cannot hold a line end. Cutting here lets the parser report the quote that is missing.
        else if (code === LF) end = at + 1;
      } else if (code === QUOTE) inString = true;
      else if (code === OPEN_OBJECT || code === OPEN_LIST) depth++;
      else if (code === CLOSE_OBJECT || code === CLOSE_LIST) {
        if (depth <= 1) end = code === CLOSE_LIST && depth === 0 ? at : at + 1;
        if (depth > 0) depth--;
      } else if (code === COMMA && depth === 0) end = at;
      else if (code === LF || (code === CR && chunk.charCodeAt(at + 1) !== LF)) this.#line++;
    }
    this.#depth = depth;
    this.#inString = inString;
    this.#isEscaped = at > chunk.length;
    return end;
  }
}
