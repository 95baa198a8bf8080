// A reference sees another field's cleaned value whatever the order of declaration, because that field is worked out
// on demand, in a quiet run of its own. Each place is worked out once, which keeps references under `*` linear.
import { readKey } from '@org/goutil/internal';
import type { Node, Path } from '../plan/plan.js';
import { childAt } from '../plan/references.js';
import { FAILED, type Mode, type Run } from './run.js';
import { visit } from './walk.js';

const NOT_YET = Symbol();

/** One concrete place in the input, and what is known of it so far. */
export class Found {
  readonly given: unknown;
  readonly #node: Node | undefined;
  readonly #indices: Path;
  readonly #run: Run;
  /** For a place inside a nested schema, the field that nests it. */
  #host: Found | undefined;
  #value: unknown = NOT_YET;
  #container: unknown = NOT_YET;
  #verdict: 'passed' | 'failed' | 'waiting' | undefined;
  #below: Map<string, Found> | undefined;

  constructor(given: unknown, node: Node | undefined, indices: Path, run: Run) {
    this.given = given;
    this.#node = node;
    this.#indices = indices;
    this.#run = run;
  }

  #fork(mode: Mode): Run {
    return this.#run.fork(mode, [...this.#indices]);
  }

  /** The value after defaults, conversions and filters, or as given where those fail. */
  get value(): unknown {
    if (this.#value === NOT_YET) {
      const value = this.#node ? visit(this.#node, this.given, this.#fork('value')) : this.given;
      this.#value = value === FAILED ? this.given : value;
    }
    return this.#value;
  }

  /** The list or object that its children are read from, unless they are skipped. */
  get container(): unknown {
    if (!this.#node || this.#node.field.holds === 'nothing') return this.value;
    if (this.#container === NOT_YET) {
      const run = this.#fork('open');
      visit(this.#node, this.given, run);
      this.#container = run.reached;
    }
    return this.#container;
  }

  /** How it fares under its own rules. A field that a scene leaves out is never checked, so it never fails. */
  get verdict(): 'passed' | 'failed' | 'waiting' {
    if (!this.#node || this.#node.hidden) return this.#host?.verdict ?? 'passed';
    if (!this.#verdict) {
      const run = this.#fork('verdict');
      const waits = run.replay?.waits;
      const failed = visit(this.#node, this.given, run) === FAILED;
      this.#verdict = run.replay?.waits !== waits ? 'waiting' : failed ? 'failed' : 'passed';
    }
    return this.#verdict;
  }

  child(step: string | number): Found {
    const key = String(step);
    this.#below ??= new Map();
    let child = this.#below.get(key);
    if (!child) {
      const { container } = this;
      const isThere = typeof container === 'object' && container !== null;
      const node = isThere && this.#node ? childAt(this.#node, key) : undefined;
      const isItem = node?.key === '*';
      // `*` stands only for what is there, so a missing item takes no default.
      const exists = !isItem || Object.hasOwn(container as object, key);
      const indices = isItem ? [...this.#indices, Array.isArray(container) ? Number(key) : key] : this.#indices;
      child = new Found(isThere ? readKey(container, key) : undefined, exists ? node : undefined, indices, this.#run);
      child.#host = this.#node?.field.links.length ? this : this.#host;
      this.#below.set(key, child);
    }
    return child;
  }
}

/** The place at a path from the root of the run's schema, where each `*` is the current index. */
export function lookUp(keys: readonly string[], run: Run): Found {
  const { origin } = run;
  origin.found ??= new Found(origin.input, origin.plan.root, [], origin);
  let found = origin.found;
  for (const key of run.localPath(keys)) found = found.child(key);
  return found;
}
