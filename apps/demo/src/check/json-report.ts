import { jsonText } from '../write/json-text.js';
import { Spool } from '../write/spool.js';
import { firstFailures, type Report } from './report.js';

/** The report for programs. Its counts come first, so its errors wait in a spool. */
export function jsonReport(maxErrors: number): Report {
  const spool = new Spool();
  const take = firstFailures(maxErrors, ({ field, rule, message }, { file, number, record }) =>
    jsonText({ file, record: number, line: record.line, field, rule, message }),
  );
  let isEmpty = true;
  return {
    reasons: maxErrors,
    add(rejected) {
      const errors = take(rejected);
      if (errors.length === 0) return;
      spool.add(`${isEmpty ? '' : ','}\n    ${errors.join(',\n    ')}`);
      isEmpty = false;
    },
    async *text({ counts: { total, valid, invalid } }) {
      yield `{\n  "total": ${total},\n  "valid": ${valid},\n  "invalid": ${invalid},\n  "errors": [`;
      yield* spool.pieces();
      yield `${isEmpty ? '' : '\n  '}]\n}\n`;
    },
    close: () => spool.close(),
  };
}
