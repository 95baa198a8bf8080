import { setFlagsFromString } from 'node:v8';
import { readJsonLines } from './json/lines.js';
import { readJson } from './json/list.js';
import type { Batches, Reading } from './record.js';
import { decodeFilled } from './text/decode.js';
import { notingUnknownKeys } from './unknown-keys.js';

const JSON_READERS = { json: readJson, jsonl: readJsonLines };

/**
 * A collection in the middle of a batch finds all its records alive. V8 may conclude that records live long, and from
 * then on make them in the old space, where freeing them can take several times as long as the whole check.
 */
function keepRecordsYoung(): void {
  setFlagsFromString('--no-allocation-site-pretenuring');
}

/** The records in a file's bytes. */
export async function* readRecords(bytes: AsyncIterable<Uint8Array>, reading: Reading): Batches {
  keepRecordsYoung();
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
