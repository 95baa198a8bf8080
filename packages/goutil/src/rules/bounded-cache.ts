const LONGEST_KEY = 4096;

/** Remembers results by text, in bounded memory however many new texts arrive. */
export class BoundedCache<Value> {
  // Two generations: what is still in use moves to the new one before the old one is dropped.
  #recent = new Map<string, Value>();
  #older = new Map<string, Value>();
  readonly #size: number;

  constructor(size: number) {
    this.#size = size;
  }

  /** The remembered value, or else what `create` makes of the key. */
  get(key: string, create: (key: string) => Value): Value {
    const known = this.#recent.get(key);
    if (known !== undefined) return known;
    const value = this.#older.get(key) ?? create(key);
    if (key.length > LONGEST_KEY) return value;
    if (this.#recent.size >= this.#size) {
      this.#older = this.#recent;
      this.#recent = new Map();
    }
    this.#recent.set(key, value);
    return value;
  }

  clear(): void {
    this.#recent.clear();
    this.#older.clear();
  }
}
