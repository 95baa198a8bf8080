import type { Verdicts } from './checker.js';

/** How many records passed and failed. */
export interface Counts {
  total: number;
  valid: number;
  invalid: number;
}

/** The counts of a check: in all, for each file and, among the failures that come with reasons, for each rule. */
export class Tally {
  readonly files: (Counts & { file: string })[] = [];
  readonly rules = new Map<string, { count: number }>();
  failures = 0;

  startFile(file: string): void {
    this.files.push({ file, total: 0, valid: 0, invalid: 0 });
  }

  add({ total, invalid, rejected }: Verdicts): void {
    const counts = this.files.at(-1) as Counts;
    counts.total += total;
    counts.valid += total - invalid;
    counts.invalid += invalid;
    for (const { failures } of rejected) {
      this.failures += failures.length;
      for (const { rule } of failures) {
        const entry = this.rules.get(rule);
        if (entry) entry.count++;
        else this.rules.set(rule, { count: 1 });
      }
    }
  }

  get counts(): Counts {
    const sum = (key: keyof Counts): number => this.files.reduce((total, file) => total + file[key], 0);
    return { total: sum('total'), valid: sum('valid'), invalid: sum('invalid') };
  }
}
