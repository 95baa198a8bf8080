import { report } from '../errors/report.js';
import type { Node, Path, Step } from '../plan/plan.js';
import { Fingerprints } from '../values/equality.js';
import type { Run } from './run.js';

/** The values that one use of `distinct` has met in one list. */
export class Sightings {
  readonly #node: Node;
  readonly #step: Step;
  /** The indices on the way to the list. */
  readonly #place: Path;
  readonly #scalars = new Set<unknown>();
  #objects: { prints: Fingerprints; seen: Set<number> } | undefined;

  constructor(node: Node, step: Step, indices: Path) {
    this.#node = node;
    this.#step = step;
    this.#place = indices.slice(0, node.wildcards - 1);
  }

  areOf(node: Node, step: Step): boolean {
    return this.#node === node && this.#step === step;
  }

  areAt(indices: Path): boolean {
    return this.#place.every((index, depth) => index === indices[depth]);
  }

  /** Adds a value, and tells whether it is new. */
  add(value: unknown): boolean {
    if (typeof value !== 'object') return this.#scalars.size < this.#scalars.add(value).size;
    this.#objects ??= { prints: new Fingerprints(), seen: new Set() };
    const { prints, seen } = this.#objects;
    return seen.size < seen.add(prints.of(value)).size;
  }
}

/** A run is done with one list before it starts the next, so each use keeps only its latest. */
function sightingsOf(node: Node, step: Step, { origin, indices }: Run): Sightings {
  origin.sightings ??= [];
  const all = origin.sightings;
  let at = 0;
  while (all[at]?.areOf(node, step) === false) at++;
  const latest = all[at];
  if (latest?.areAt(indices)) return latest;
  const fresh = new Sightings(node, step, indices);
  all[at] = fresh;
  return fresh;
}

/** Fails a value that an earlier item of the nearest list around it has had. */
export function rejectRepeats(value: unknown, run: Run, node: Node, step: Step): unknown {
  return sightingsOf(node, step, run).add(value) ? value : report(step, value, run, node);
}
