import { sanitize } from '@org/color/text';
import { FilterError, pipeline } from '@org/filter';
import { defineCommand, type Io } from '@org/gcli';
import { stdinSource } from '../read/source.js';
import { decode } from '../read/text/decode.js';
import { readLines } from '../read/text/lines.js';
import { Refusal } from '../refusal.js';
import { quoted } from '../wording.js';
import { plainText } from '../write/cell.js';
import { noteAbout } from './notes.js';
import { print } from './print.js';

function parseFilters(filters: string): (value: string) => unknown {
  try {
    return pipeline(filters);
  } catch (error) {
    throw new Refusal((error as Error).message);
  }
}

function stdinLines(io: Io): AsyncIterable<string[]> {
  const source = stdinSource(io.stdin);
  return readLines(decode(source.open(), { file: source.file, note: noteAbout(source.file, io) }), source.file);
}

export default defineCommand({
  name: 'filter',
  help: 'A list is printed as JSON. At the first text that a filter refuses, it stops and exits with 1.',
  examples: ["{$fullCmd} 'trim|snake' ' Hello World '", "{$fullCmd} 'squish|ucWord' < names.txt"],
  args: {
    filters: { required: true, desc: "Filters with | between them, such as 'trim|lower'" },
    text: { multiple: true, desc: 'The texts to filter' },
  },
  async run({ args, io }) {
    const clean = parseFilters(args.filters);
    const noun = args.text.length > 0 ? 'Text' : 'Line';
    // A pipe or a file must get the data unchanged.
    const shown = (text: string): string => (io.stdout.isTTY ? sanitize(text, { keepTabs: true }) : text);
    let place = 0;
    for await (const texts of args.text.length > 0 ? [args.text] : stdinLines(io)) {
      let output = '';
      try {
        for (const text of texts) {
          place++;
          try {
            output += `${shown(plainText(clean(text)))}\n`;
          } catch (error) {
            throw error instanceof FilterError
              ? new Error(`${noun} ${place} is ${quoted(text)}. ${error.message}`)
              : error;
          }
        }
      } finally {
        await print(output, io);
      }
    }
  },
});
