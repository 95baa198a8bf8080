import { FORMATS, type Format, formatOf } from '../formats.js';
import { isMap } from '../is-map.js';
import { Refusal } from '../refusal.js';
import { columnFields, type Field, nameOf } from '../rules/field.js';
import { AtomicFile } from '../write/atomic-file.js';
import { isSameTarget, type Target } from '../write/target.js';
import { type RecordWriter, recordWriter } from '../write/writers.js';
import type { Rejected, Verdicts } from './checker.js';

/** Where the records that pass and those that fail are written. */
export interface Targets {
  out: Target | undefined;
  rejects: Target | undefined;
}

function outputFormat({ file }: Target): Format {
  const format = formatOf(file);
  if (format) return format;
  throw new Refusal(`Cannot tell the format for ${file}. End its name with one of .${FORMATS.join(', .')}.`);
}

/** The record as it was read, with where it stood and why it failed. Its own keys are never replaced. */
function withReasons({ file, record, failures }: Rejected): unknown {
  const original = record.original?.() ?? record.value;
  const own = isMap(original) ? original : { _value: original };
  const free = (key: string): string => (Object.hasOwn(own, key) ? free(`_${key}`) : key);
  const errors = failures.map(({ field, message }) => `${field}: ${message}`).join(' | ');
  return { ...own, [free('_file')]: file, [free('_line')]: record.line, [free('_errors')]: errors };
}

/** The files of `--out` and `--rejects`. They appear only on `commit`. */
export class Outputs {
  readonly #files: AtomicFile[] = [];
  readonly #writers: { out?: RecordWriter; rejects?: RecordWriter } = {};

  async open({ out, rejects }: Targets, fields: readonly Field[]): Promise<void> {
    if (out && rejects && isSameTarget(out, rejects)) {
      throw new Refusal(`--out and --rejects are both ${out.file}. Give each a file of its own.`);
    }
    const columns = columnFields(fields).filter((field) => field.checked && field.children.length === 0);
    if (out) this.#writers.out = await this.#writer(out, fields, columns.map(nameOf));
    if (rejects) this.#writers.rejects = await this.#writer(rejects, fields, []);
  }

  add({ passed, rejected }: Verdicts): void {
    if (passed.length > 0) this.#writers.out?.add(passed);
    if (rejected.length > 0) this.#writers.rejects?.add(rejected.map(withReasons));
  }

  async commit(): Promise<void> {
    for (const writer of Object.values(this.#writers)) await writer.end();
    await AtomicFile.commit(this.#files);
  }

  /** Removes whatever has not been committed. */
  close(): void {
    for (const writer of Object.values(this.#writers)) writer.close?.();
    for (const file of this.#files) file.discard();
  }

  #writer(target: Target, fields: readonly Field[], columns: string[]): Promise<RecordWriter> {
    const format = outputFormat(target);
    const file = new AtomicFile(target);
    this.#files.push(file);
    return recordWriter(format, (text) => file.write(text), fields, columns);
  }
}
