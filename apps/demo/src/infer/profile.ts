import { isMap } from '../is-map.js';
import { plainNumber } from '../read/csv/decimal.js';
import type { DecimalMark } from '../read/record.js';
import { CANDIDATES, type Candidate } from './candidates.js';

/** A field with more distinct values than this is not a choice. */
export const MOST_CHOICES = 8;
/** A nested object with more keys than this is a dictionary, whose keys are data. */
const MOST_NESTED_KEYS = 200;
const DEEPEST = 16;

/** What has been seen at one path of the records. Its size does not grow with their number. */
export class Profile {
  /** How many values were neither null, blank nor an empty list. */
  filled = 0;
  nulls = 0;
  blanks = 0;
  scalars = 0;
  lists = 0;
  objects = 0;
  /** The rules that every scalar so far fits. */
  candidates: readonly Candidate[] = CANDIDATES;
  /** The first distinct scalars: one more than can be choices. */
  readonly samples = new Set<unknown>();
  /** Whether every scalar so far is a number if commas are taken as decimal marks or thousands separators. */
  mayBeNumbers = true;
  /** Unset for a dictionary. */
  children: Map<string, Profile> | undefined = new Map();
  item: Profile | undefined;

  add(value: unknown, decimal: DecimalMark | undefined, depth = 0): void {
    if (value === null) this.nulls++;
    else if (typeof value === 'string' && value.trim() === '') this.blanks++;
    else if (Array.isArray(value)) this.#addList(value, decimal, depth);
    else if (isMap(value)) this.#addObject(value, decimal, depth);
    else this.#addScalar(value, decimal);
  }

  #addList(list: unknown[], decimal: DecimalMark | undefined, depth: number): void {
    this.lists++;
    if (list.length === 0) return;
    this.filled++;
    if (depth >= DEEPEST) return;
    this.item ??= new Profile();
    for (const item of list) this.item.add(item, decimal, depth + 1);
  }

  #addObject(object: Record<string, unknown>, decimal: DecimalMark | undefined, depth: number): void {
    this.objects++;
    this.filled++;
    for (const [key, value] of Object.entries(object)) {
      if (depth >= DEEPEST || (depth > 0 && (this.children?.size ?? 0) > MOST_NESTED_KEYS)) this.children = undefined;
      if (!this.children) return;
      const child = this.children.get(key) ?? new Profile();
      this.children.set(key, child);
      child.add(value, decimal, depth + 1);
    }
  }

  #addScalar(value: unknown, decimal: DecimalMark | undefined): void {
    this.scalars++;
    this.filled++;
    if (this.samples.has(value)) return;
    if (this.samples.size <= MOST_CHOICES) this.samples.add(value);
    const text = String(value);
    this.mayBeNumbers &&= (plainNumber(text, ',') ?? plainNumber(text, '.')) !== undefined;
    // Under --decimal, `check` converts a cell only for a rule of numbers, and refuses the other mark there.
    const number = decimal ? plainNumber(text, decimal) : value;
    const fits = ({ rule, fits }: Candidate): boolean =>
      ['int', 'bigint', 'number'].includes(rule) ? number !== undefined && fits(number) : fits(value);
    if (!this.candidates.every(fits)) this.candidates = this.candidates.filter(fits);
  }
}
