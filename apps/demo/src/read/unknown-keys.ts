import { isMap } from '../is-map.js';
import { quoted, quotedList } from '../wording.js';
import type { Batches, Reading } from './record.js';

/** Only so many records are looked into, so that the note costs nothing in a large file. */
const MOST_LOOKS = 1000;

/** Says which columns or keys are not checked. */
export function noteUnknown(names: readonly string[], { fields, dropsUnknown, note }: Reading): void {
  if (!fields || names.length === 0) return;
  const loss = dropsUnknown ? ' They are left out of --out, unless the rules set the option "unknown: keep".' : '';
  note(`There are no rules for the values under ${quotedList(names)}.${loss}`);
}

/** An answer of an API often holds its records under a key, as in `{ "data": [...] }`. */
function noteWrappedList(only: Record<string, unknown>, unknown: Set<string>, { note }: Reading): void {
  const key = [...unknown].find((name) => Array.isArray(only[name]) && isMap(only[name][0]));
  if (key === undefined) return;
  note(`This was read as one record. If ${quoted(key)} holds the records, make its list the whole file.`);
}

/** Passes records on, and at their end says which keys of the first ones have no rules. */
export async function* notingUnknownKeys(batches: Batches, reading: Reading): Batches {
  const keys = new Set<string>();
  let looks = 0;
  let first: unknown;
  for await (const batch of batches) {
    for (const { value } of batch) {
      if (looks++ >= MOST_LOOKS) break;
      first ??= value;
      if (isMap(value)) for (const key in value) keys.add(key);
    }
    yield batch;
  }
  for (const { key } of reading.fields ?? []) keys.delete(key);
  if (!reading.fields?.length) return;
  noteUnknown([...keys], reading);
  if (looks !== 1) return;
  if (isMap(first)) noteWrappedList(first, keys, reading);
  else if (Array.isArray(first) && reading.format === 'jsonl') {
    reading.note(
      'The only line is a list, and was read as one record. If its items are the records, add --input json.',
    );
  }
}
