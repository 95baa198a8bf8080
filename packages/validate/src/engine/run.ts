import { Errors, type Issue } from '../errors/errors.js';
import type { Locale } from '../messages/locale.js';
import type { Node, Path, Plan, Step } from '../plan/plan.js';
import type { Context } from '../rules/custom.js';
import type { Found } from './probe.js';
import type { Sightings } from './repeats.js';
import type { Replay } from './replay.js';

/** What a step gives instead of a value once its failure has been dealt with. An omitted field gives `undefined`. */
export const FAILED: unique symbol = Symbol('failed');

/**
 * Why fields are being checked. Besides the `full` check there are partial ones. For a reference: `open` goes as far as
 * the children, `value` only converts, and `verdict` runs all but cross-field rules. `default` runs what a definition can.
 */
export type Mode = 'full' | 'open' | 'value' | 'verdict' | 'default';

/** The second argument of a schema's methods. */
export interface CallOptions {
  /** The language of the messages. */
  locale?: Locale | undefined;
  /** Handed to custom rules as `ctx.context`. */
  context?: Context | undefined;
}

export type Outcome = { ok: true; data: unknown } | { ok: false; errors: Errors; passed: object };

/** Collects issues up to a limit. */
export class Log {
  readonly issues: Issue[] = [];
  full = false;
  readonly #limit: number;

  constructor(limit: number) {
    this.#limit = limit;
  }

  add(issue: Issue): void {
    if (!this.full) this.full = this.issues.push(issue) >= this.#limit;
  }

  /** An empty log with the room that this one has left. */
  branch(): Log {
    return new Log(this.#limit - this.issues.length);
  }
}

/** Where a nested schema stands in the schema around it. */
export interface Mount {
  run: Run;
  node: Node;
  step: Step;
}

/** One schema at work on one input. */
export class Run {
  readonly plan: Plan;
  readonly input: unknown;
  readonly options: CallOptions | undefined;
  /** Without a log, the run is quiet and ends at its first failure. */
  log: Log | undefined;
  mode: Mode = 'full';
  /** The index or key that each `*` stands for at the moment. */
  indices: Path = [];
  mount: Mount | undefined = undefined;
  /** Set where a user's rule could be reached twice. */
  replay: Replay | undefined = undefined;
  /** The node whose default is going through its rules. */
  defaulting: Node | undefined = undefined;
  /** The top-level fields that passed, or in mode `open` the container that was reached. */
  reached: object | undefined = undefined;
  /** The run that this one was forked from, which holds what has been found out about the input. */
  origin: Run = this;
  found: Found | undefined = undefined;
  sightings: Sightings[] | undefined = undefined;

  constructor(plan: Plan, input: unknown, options: CallOptions | undefined, log: Log | undefined) {
    this.plan = plan;
    this.input = input;
    this.options = options;
    this.log = log;
  }

  /** Whether to stop, now that something has failed. */
  get stopped(): boolean {
    return this.log === undefined || this.log.full;
  }

  /**
   * As `stopped`, among items. Once one waits for an async rule, a quiet run goes on to gather the others, or each would
   * take a pass of its own. `waits` is the replay's count before the first item.
   */
  stopsItems(waits: number | undefined): boolean {
    return this.log ? this.log.full : waits === undefined || waits === this.replay?.waits;
  }

  /** A quiet run on the same input. */
  fork(mode: Mode, indices: Path): Run {
    const fork = new Run(this.plan, this.input, this.options, undefined);
    fork.mode = mode;
    fork.indices = indices;
    fork.mount = this.mount;
    fork.replay = this.replay;
    fork.origin = this.origin;
    return fork;
  }

  /** A run of a nested schema on the value at `node`. */
  enter(plan: Plan, value: unknown, node: Node, step: Step, log: Log | undefined): Run {
    const inner = new Run(plan, value, this.options, log);
    inner.mode = this.mode;
    inner.mount = { run: this, node, step };
    inner.replay = this.replay;
    inner.defaulting = this.defaulting && node;
    return inner;
  }

  /** The keys, with each `*` replaced by its current index. */
  localPath(keys: readonly string[]): Path {
    let wildcard = 0;
    return keys.map((key) => (key === '*' ? (this.indices[wildcard++] ?? key) : key));
  }

  /** As `localPath`, but from the root of the outermost schema. */
  fullPath(keys: readonly string[]): Path {
    const path = this.localPath(keys);
    return this.mount ? this.mount.run.fullPath(this.mount.node.keys).concat(path) : path;
  }
}

/** The run of a call that reports its issues. */
export function startRun(plan: Plan, input: unknown, options: CallOptions | undefined): Run {
  const { stopOnError, maxErrors } = plan.definition.settings;
  return new Run(plan, input, options, new Log(stopOnError === true ? 1 : maxErrors));
}

const UNREPORTED = { ok: false } as Outcome;

/** The outcome of a run whose root gave `data`. */
export function finish(data: unknown, { log, mount, plan, reached }: Run): Outcome {
  if (data !== FAILED) return { ok: true, data };
  if (mount || !log) return UNREPORTED;
  const truncated = log.full && plan.definition.settings.stopOnError !== true;
  const passed = reached ? (plan.definition.shapePassed?.(reached) ?? reached) : {};
  return { ok: false, errors: new Errors(log.issues, truncated), passed };
}
