import { checkRecords } from '../check/checker.js';
import { isMap } from '../is-map.js';
import type { Reading } from '../read/record.js';
import { readRecords } from '../read/records.js';
import { refusalAt } from '../refusal.js';
import { buildSchema } from '../rules/definition.js';
import { describeFields } from '../rules/describe.js';
import { type Guess, guessFields, rulesOf } from './guesses.js';
import { Profile } from './profile.js';

/** Reads all records of a file, and proposes rules for their fields. */
export async function guessRules(bytes: AsyncIterable<Uint8Array>, reading: Reading): Promise<Guess[]> {
  const { file, format, decimal } = reading;
  const profile = new Profile();
  for await (const batch of readRecords(bytes, reading)) {
    for (const { line, value, problem } of batch) {
      if (problem) throw refusalAt(file, line, problem.message);
      if (!isMap(value)) throw refusalAt(file, line, 'This record has no fields. Each must be an object.');
      profile.add(value, format === 'csv' || format === 'tsv' ? decimal : undefined);
    }
  }
  const guesses = guessFields(profile);
  if (guesses.length === 0) throw refusalAt(file, undefined, 'There are no records with fields to infer rules from.');
  return guesses;
}

/** Checks a file as `check` would, and gives its first failure. */
export async function tryGuesses(
  guesses: readonly Guess[],
  bytes: AsyncIterable<Uint8Array>,
  reading: Reading,
): Promise<string | undefined> {
  const definition = { rules: rulesOf(guesses) };
  const records = readRecords(bytes, { ...reading, fields: describeFields(definition), note() {} });
  for await (const { rejected } of checkRecords(records, buildSchema(definition), reading.file)) {
    const [first] = rejected;
    if (first) return `${first.file}:${first.record.line}: ${first.failures[0]?.message}`;
  }
  return undefined;
}
