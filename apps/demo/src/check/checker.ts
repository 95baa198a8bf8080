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

/** What is wanted of a file's check beside its counts. */
export interface Needs {
  /** The cleaned data of the records that pass. */
  data: boolean;
  /** How many of the records that fail must come with their reasons. */
  reasons: number;
}

export const EVERYTHING: Needs = { data: true, reasons: Number.POSITIVE_INFINITY };

/** What became of a batch of records. The lists may lack what is not needed. */
export interface Verdicts {
  total: number;
  invalid: number;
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
export async function* checkRecords(
  batches: Batches,
  schema: Schema,
  file: string,
  needs = EVERYTHING,
): AsyncGenerator<Verdicts, void> {
  const mustAwait = isAsync(schema);
  const mayGuard = !mustAwait && !needs.data;
  let number = 0;
  let oftenFails = false;
  let reasonsLeft = needs.reasons;
  for await (const batch of batches) {
    const verdicts: Verdicts = { total: batch.length, invalid: 0, passed: [], rejected: [] };
    // `is` builds neither data nor issues, but a record that fails it must be checked again for its reasons.
    const triesGuard = mayGuard && (reasonsLeft <= 0 || !oftenFails);
    const reject = (record: DataRecord, failures: readonly Failure[]): void => {
      verdicts.invalid++;
      if (reasonsLeft-- > 0) verdicts.rejected.push({ file, number, record, failures });
    };
    for (const record of batch) {
      number++;
      if (record.problem) {
        const path = record.problem.rule === 'decimal' ? record.problem.field.split('.') : [];
        reject(record, [{ ...record.problem, path }]);
        continue;
      }
      if (triesGuard && schema.is(record.value)) continue;
      if (triesGuard && reasonsLeft <= 0) {
        verdicts.invalid++;
        continue;
      }
      const result = mustAwait ? await schema.validateAsync(record.value) : schema.validate(record.value);
      if (result.ok) verdicts.passed.push(result.data);
      else reject(record, result.errors.issues);
    }
    oftenFails = verdicts.invalid > verdicts.total / 4;
    yield verdicts;
  }
}
