import { Parser } from 'csv-parse';
import { refusalAt } from '../../refusal.js';
import { LIMIT_IN_WORDS, LONGEST_RECORD } from '../limits.js';
import { countLineEnds } from '../text/lines.js';
import { dialect } from './dialect.js';
import type { Layout } from './layout.js';

/** One row of a table, with the line on which it starts. */
export interface Row {
  line: number;
  cells: string[];
}

const MEND_QUOTE = 'Close it, or write a quote inside a quoted cell twice ("").';

/** Collects rows as they are parsed, which is several times faster than reading them from the stream with `info`. */
class RowParser extends Parser {
  rows: Row[] = [];
  #linesTaken: number;
  #linesSeen = 0;

  constructor({ separator, line }: Layout) {
    super(dialect(separator));
    this.#linesTaken = line;
    // Errors arrive through the callbacks of `feed`.
    this.on('error', () => {});
  }

  /** The line on which the row in progress starts. */
  get line(): number {
    return this.#linesTaken + this.info.empty_lines;
  }

  override push(cells: string[] | null): boolean {
    if (cells === null) return false;
    this.rows.push({ line: this.line, cells });
    this.#linesTaken++;
    // The parser's own count takes a CRLF inside a cell for two lines, so it only tells which rows to look into.
    if (this.info.lines - this.#linesSeen > 1) for (const cell of cells) this.#linesTaken += countLineEnds(cell);
    this.#linesSeen = this.info.lines;
    return true;
  }

  /** Parses a chunk, or without one the end of the input. It resolves to the error, if there is one. */
  feed(text: string | undefined): Promise<(Error & { code?: string }) | null | undefined> {
    return new Promise((done) => {
      // The parser builds an error for each row that has more or fewer cells than the header, even an empty last one.
      const { stackTraceLimit } = Error;
      Error.stackTraceLimit = 0;
      if (text === undefined) this.end(done as () => void);
      else this.write(text, done);
      Error.stackTraceLimit = stackTraceLimit;
    });
  }
}

/** The rows of a table, from its header on. `start` is the text that has been taken from `rest` already. */
export async function* readRows(
  start: string,
  rest: AsyncIterator<string, void>,
  layout: Layout,
  file: string,
): AsyncGenerator<Row[], void> {
  const parser = new RowParser(layout);
  let unfinished = 0;
  for (let text: string | undefined = start; ; text = (await rest.next()).value ?? undefined) {
    const lineBefore = parser.line;
    const error = await parser.feed(text);
    if (error) {
      const cause = error.code === 'CSV_QUOTE_NOT_CLOSED' ? 'is never closed' : 'is not closed at the end of its cell';
      throw refusalAt(file, parser.line, `A quote in this row ${cause}. ${MEND_QUOTE}`);
    }
    unfinished = parser.line === lineBefore ? unfinished + (text?.length ?? 0) : 0;
    if (unfinished > LONGEST_RECORD) {
      const message = `This row is longer than the limit of ${LIMIT_IN_WORDS}. Look for a quote that is never closed.`;
      throw refusalAt(file, parser.line, message);
    }
    yield parser.rows.splice(0);
    if (text === undefined) return;
  }
}
