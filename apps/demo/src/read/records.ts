import { readTable } from './csv/records.js';
import { readJsonLines } from './json/lines.js';
import { readJson } from './json/list.js';
import type { Batches, Reading } from './record.js';
import { decodeFilled } from './text/decode.js';

/** The records in a file's bytes. */
export async function* readRecords(bytes: AsyncIterable<Uint8Array>, reading: Reading): Batches {
  const text = decodeFilled(bytes, reading);
  try {
    if (reading.format === 'json') yield* readJson(text, reading);
    else if (reading.format === 'jsonl') yield* readJsonLines(text, reading);
    else if (reading.format === 'yaml') yield* (await import('./yaml/records.js')).readYaml(text, reading);
    else yield* readTable(text, reading);
  } finally {
    await text.return();
  }
}
