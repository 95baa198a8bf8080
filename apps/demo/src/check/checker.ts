import type { Schema } from '@org/validate';
import type { Batches, DataRecord } from '../read/record.js';

/** One thing that is wrong with a record. */
export interface Failure {
  field: string;
  path: readonly (string | number)[];
  rule: string;
  message: string;
}

/** A record that failed. */
export interface Rejected {
  file: string;
  /** Its place among the records of its file, from 1. */
  number: number;
  record: DataRecord;
  failures: readonly Failure[];
}

/** What became of a batch of records: each is in exactly one of the two lists. */
export interface Verdicts {
  /** The cleaned data of the records that passed. */
  passed: unknown[];
  rejected: Rejected[];
}

/** File rules make a schema async, and then its sync methods throw whatever the input. */
function isAsync(schema: Schema): boolean {
  try {
    schema.is({});
    return false;
  } catch {
    return true;
  }
}

/** Checks the records of one file. */
export async function* checkRecords(batches: Batches, schema: Schema, file: string): AsyncGenerator<Verdicts, void> {
  const mustAwait = isAsync(schema);
  let number = 0;
  for await (const batch of batches) {
    const verdicts: Verdicts = { passed: [], rejected: [] };
    for (const record of batch) {
      number++;
      if (record.problem) {
        const path = record.problem.rule === 'decimal' ? record.problem.field.split('.') : [];
        verdicts.rejected.push({ file, number, record, failures: [{ ...record.problem, path }] });
        continue;
      }
      const result = mustAwait ? await schema.validateAsync(record.value) : schema.validate(record.value);
      if (result.ok) verdicts.passed.push(result.data);
      else verdicts.rejected.push({ file, number, record, failures: result.errors.issues });
    }
    yield verdicts;
  }
}
