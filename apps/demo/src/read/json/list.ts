import type { Batches, Reading } from '../record.js';
import type { Text } from '../text/decode.js';
import { JsonSplitter } from './splitter.js';

/** The records of a JSON file: the items of a list, or one object. */
export async function* readJson(text: Text, { file }: Reading): Batches {
  const splitter = new JsonSplitter(file);
  for await (const chunk of text) yield splitter.split(chunk);
  splitter.end();
}
