import { readJsonLines } from './json/lines.js';
import { readJson } from './json/list.js';
import type { Batches, Reading } from './record.js';
import { decodeFilled } from './text/decode.js';
import { notingUnknownKeys } from './unknown-keys.js';

const JSON_READERS = { json: readJson, jsonl: readJsonLines };

/** The records in a file's bytes. */
export async function* readRecords(bytes: AsyncIterable<Uint8Array>, reading: Reading): Batches {
  const text = decodeFilled(bytes, reading);
  try {
    const { format } = reading;
    if (format === 'csv' || format === 'tsv') yield* (await import('./csv/records.js')).readTable(text, reading);
    else {
      const read = format === 'yaml' ? (await import('./yaml/records.js')).readYaml : JSON_READERS[format];
      yield* notingUnknownKeys(read(text, reading), reading);
    }
  } finally {
    await text.return();
  }
}
