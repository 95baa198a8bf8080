import { isMap } from '../is-map.js';
import { quotedList } from '../wording.js';
import type { Batches, Reading } from './record.js';

/** Only so many records are looked into, so that the note costs nothing in a large file. */
const MOST_LOOKS = 1000;

/** Says which columns or keys are not checked. */
export function noteUnknown(names: readonly string[], { fields, dropsUnknown, note }: Reading): void {
  if (!fields || names.length === 0) return;
  const loss = dropsUnknown ? ' They are left out of --out, unless the rules set the option "unknown: keep".' : '';
  note(`There are no rules for the values under ${quotedList(names)}.${loss}`);
}

/** Passes records on, and at their end says which keys of the first ones have no rules. */
export async function* notingUnknownKeys(batches: Batches, reading: Reading): Batches {
  const keys = new Set<string>();
  let looks = 0;
  for await (const batch of batches) {
    for (const { value } of batch) {
      if (looks++ >= MOST_LOOKS) break;
      if (isMap(value)) for (const key in value) keys.add(key);
    }
    yield batch;
  }
  for (const { key } of reading.fields ?? []) keys.delete(key);
  if (reading.fields?.length) noteUnknown([...keys], reading);
}
