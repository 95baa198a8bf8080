import { refusalAt } from '../../refusal.js';
import { LIMIT_IN_WORDS, LONGEST_RECORD } from '../limits.js';

/** Any line end. */
export const LINE_END = /\r\n?|\n/g;

/** How many lines end in the text. */
export function countLineEnds(text: string): number {
  let count = 0;
  for (let at = text.indexOf('\n'); at !== -1; at = text.indexOf('\n', at + 1)) count++;
  for (let at = text.indexOf('\r'); at !== -1; at = text.indexOf('\r', at + 1)) if (text[at + 1] !== '\n') count++;
  return count;
}

/** The lines of a text, a chunk's worth at a time. */
export async function* readLines(text: AsyncIterable<string>, file: string): AsyncGenerator<string[], void> {
  let line = 1;
  let unfinished = '';
  for await (const chunk of text) {
    const lines = chunk.includes('\r') ? chunk.split(LINE_END) : chunk.split('\n');
    lines[0] = unfinished + lines[0];
    if (lines[0].length > LONGEST_RECORD)
      throw refusalAt(file, line, `This line is longer than the limit of ${LIMIT_IN_WORDS}.`);
    unfinished = lines.pop() as string;
    line += lines.length;
    yield lines;
  }
  if (unfinished !== '') yield [unfinished];
}
