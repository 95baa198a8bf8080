import { type Refusal, refusalAt } from '../../refusal.js';
import { LIMIT_IN_WORDS } from '../limits.js';
import type { DataRecord } from '../record.js';
import type { Parsed } from './parse.js';

/** The record for a piece of JSON. One that has a problem keeps its text, so that `--rejects` loses nothing. */
export function jsonRecord(text: string, line: number, { value, problem }: Parsed): DataRecord {
  if (!problem) return { line, value };
  return { line, value: text.trim(), problem: { field: 'input', rule: 'syntax', message: problem.message } };
}

/** Refuses a record that is past the limit. */
export function tooLong(file: string, line: number): Refusal {
  const remedy = 'Records must be the items of a top-level list, or stand one to a line.';
  return refusalAt(file, line, `This record is longer than the limit of ${LIMIT_IN_WORDS}. ${remedy}`);
}
