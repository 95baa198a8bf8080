import { type Parsed, parseJson } from './parse.js';
import { type Template, templateOf } from './template.js';

/**
 * Parses the records of one file, as `parseJson` does. Programs write one record like the next, and matching a template
 * is quicker than parsing and then searching for repeated keys and huge numbers.
 */
export class RecordParser {
  #template: Template | undefined;
  #missesInARow = 0;
  /** It doubles with each template, so that a file whose records are all unlike pays for only a few. */
  #patience = 8;

  parse(text: string): Parsed {
    const value = this.#template?.(text);
    if (value) {
      this.#missesInARow = 0;
      return { value };
    }
    const parsed = parseJson(text);
    if (++this.#missesInARow >= this.#patience && !parsed.problem) {
      this.#template = templateOf(text, parsed.value);
      this.#missesInARow = 0;
      this.#patience *= 2;
    }
    return parsed;
  }
}
