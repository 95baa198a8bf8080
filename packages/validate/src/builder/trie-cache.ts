const WEIGHT_PER_GENERATION = 20_000;
const WEIGHT_OF_VALUE = 40;
const CHARACTERS_PER_WEIGHT = 100;

interface Branch<Value> {
  part: unknown;
  /** Most branches have one child, which is found without a lookup. */
  first: Branch<Value> | undefined;
  others: Map<unknown, Branch<Value>> | undefined;
  value: Value | undefined;
}

function newBranch<Value>(part?: unknown): Branch<Value> {
  return { part, first: undefined, others: undefined, value: undefined };
}

function childOf<Value>({ first, others }: Branch<Value>, part: unknown): Branch<Value> | undefined {
  return first !== undefined && first.part === part ? first : others?.get(part);
}

function find<Value>(root: Branch<Value>, key: readonly unknown[]): Value | undefined {
  let branch: Branch<Value> | undefined = root;
  for (let at = 0; branch && at < key.length; at++) branch = childOf(branch, key[at]);
  return branch?.value;
}

function addChild<Value>(parent: Branch<Value>, part: unknown): Branch<Value> {
  const child = newBranch<Value>(part);
  if (parent.first) parent.others = (parent.others ?? new Map()).set(part, child);
  else parent.first = child;
  return child;
}

function insert<Value>(root: Branch<Value>, key: readonly unknown[], value: Value): void {
  let branch = root;
  for (const part of key) branch = childOf(branch, part) ?? addChild(branch, part);
  branch.value = value;
}

function weightOf(key: readonly unknown[]): number {
  return key.reduce<number>(
    (sum, part) => sum + 1 + (typeof part === 'string' ? part.length / CHARACTERS_PER_WEIGHT : 0),
    WEIGHT_OF_VALUE,
  );
}

/**
 * Remembers values by a list of values, in bounded memory. It is a trie, because the parts are mostly literals whose
 * hashes are known, while a joined key would have to be copied and hashed for each request.
 */
export class TrieCache<Value> {
  // Two generations: what is still in use moves to the new one before the old one is dropped.
  #recent = newBranch<Value>();
  #older = newBranch<Value>();
  #weight = 0;

  get<Source>(key: readonly unknown[], create: (source: Source) => Value, source: Source): Value {
    const known = find(this.#recent, key);
    if (known) return known;
    const value = find(this.#older, key) ?? create(source);
    const weight = weightOf(key);
    if (weight > WEIGHT_PER_GENERATION) return value;
    if (this.#weight + weight > WEIGHT_PER_GENERATION) {
      this.#older = this.#recent;
      this.#recent = newBranch();
      this.#weight = 0;
    }
    this.#weight += weight;
    insert(this.#recent, key, value);
    return value;
  }
}
