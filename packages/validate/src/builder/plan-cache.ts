import type { Program } from '../engine/program.js';

const WEIGHT_PER_GENERATION = 20_000;
const CHARACTERS_PER_WEIGHT = 100;

interface Branch {
  next: Map<unknown, Branch> | undefined;
  program: Program | undefined;
}

function newBranch(): Branch {
  return { next: undefined, program: undefined };
}

function find(root: Branch, key: readonly unknown[]): Program | undefined {
  let branch: Branch | undefined = root;
  for (let at = 0; branch && at < key.length; at++) branch = branch.next?.get(key[at]);
  return branch?.program;
}

function insert(root: Branch, key: readonly unknown[], program: Program): void {
  let branch = root;
  for (const part of key) {
    branch.next ??= new Map();
    const next = branch.next.get(part) ?? newBranch();
    branch.next.set(part, next);
    branch = next;
  }
  branch.program = program;
}

function weightOf(key: readonly unknown[]): number {
  return key.reduce<number>(
    (sum, part) => sum + 1 + (typeof part === 'string' ? part.length / CHARACTERS_PER_WEIGHT : 0),
    0,
  );
}

/**
 * Remembers programs by a list of values, in bounded memory. It is a trie, because the parts are mostly literals whose
 * hashes are known, while a joined key would have to be copied and hashed for each request.
 */
export class PlanCache {
  // Two generations: what is still in use moves to the new one before the old one is dropped.
  #recent = newBranch();
  #older = newBranch();
  #weight = 0;

  get<Source>(key: readonly unknown[], create: (source: Source) => Program, source: Source): Program {
    const known = find(this.#recent, key);
    if (known) return known;
    const program = find(this.#older, key) ?? create(source);
    const weight = weightOf(key);
    if (weight > WEIGHT_PER_GENERATION) return program;
    if (this.#weight + weight > WEIGHT_PER_GENERATION) {
      this.#older = this.#recent;
      this.#recent = newBranch();
      this.#weight = 0;
    }
    this.#weight += weight;
    insert(this.#recent, key, program);
    return program;
  }
}
