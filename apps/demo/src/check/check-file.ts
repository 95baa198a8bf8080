import type { Schema } from '@org/validate';
import type { Reading } from '../read/record.js';
import { readRecords } from '../read/records.js';
import { checkRecords, EVERYTHING, type Verdicts } from './checker.js';
import { MOST_LOOKS, remedyFinder } from './remedies.js';
import type { Tally } from './tally.js';

/** Reads and checks one file, counts its verdicts, and hands them on batch by batch. */
export async function checkFile(
  bytes: AsyncIterable<Uint8Array>,
  reading: Reading,
  schema: Schema,
  tally: Tally,
  onVerdicts: (verdicts: Verdicts) => void,
  needs = EVERYTHING,
): Promise<void> {
  const noteRemedies = remedyFinder(reading);
  const reasons = Math.max(needs.reasons, MOST_LOOKS);
  tally.startFile(reading.file);
  for await (const verdicts of checkRecords(readRecords(bytes, reading), schema, reading.file, { ...needs, reasons })) {
    tally.add(verdicts);
    noteRemedies(verdicts.rejected);
    onVerdicts(verdicts);
  }
  if (tally.files.at(-1)?.total === 0) reading.note('There are no records.');
}
