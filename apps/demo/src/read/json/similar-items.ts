import { LONGEST_RECORD } from '../limits.js';
import type { DataRecord } from '../record.js';
import { countLineEnds } from '../text/lines.js';
import { toRecord } from './parse.js';
import type { RecordParser } from './record-parser.js';

/** The comma before an object, and that object up to the end of its first key. */
const SEAM = /([ \t\r\n]*,[ \t\r\n]*)\{\s*"[^"]*"/y;

/** A place in a chunk of text. */
interface Place {
  at: number;
  line: number;
}

/**
 * Reads the objects that follow an item of a list without scanning them, and tells where it stopped. Programs write
 * each item alike, so one probably ends where the same seam comes again. Only the true end gives valid JSON.
 */
export function readSimilarItems(
  chunk: string,
  { at, line }: Place,
  parser: RecordParser,
  records: DataRecord[],
): Place {
  SEAM.lastIndex = at;
  const [seam, gap = ''] = SEAM.exec(chunk) ?? [];
  if (seam === undefined) return { at, line };
  const ending = `}${seam}`;
  const gapLines = countLineEnds(gap);
  for (;;) {
    const end = chunk.indexOf(ending, at) + 1;
    if (end === 0 || end - at > LONGEST_RECORD) return { at, line };
    const text = chunk.slice(at + gap.length, end);
    const parsed = parser.parse(text);
    if (parsed.problem?.isBroken) return { at, line };
    records.push(toRecord(text, line + gapLines, parsed));
    line += gapLines + countLineEnds(text);
    at = end;
  }
}
