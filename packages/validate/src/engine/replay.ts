// Async rules need no second engine. A pass notes the async rules that it reaches and leaves their fields waiting. Once
// they have answered, the pass is run again, and finds every answer of a user's rule remembered.
import type { Issue } from '../errors/errors.js';
import type { Node, Plan, Step } from '../plan/plan.js';
import type { Mode, Mount, Run } from './run.js';

const MOST_AT_ONCE = 16;

export const WAITING: unique symbol = Symbol('waiting');

/** What a schema made of an object inside `anyOf`. */
export interface Attempt {
  plan: Plan;
  mode: Mode;
  output: unknown;
  waited: boolean;
  /** Where it was reported, and with which issues, unless the run was quiet. */
  reported: { path: string; issues: Issue[] } | undefined;
}

/** Remembers the answers of users' code, so that none of it runs twice for one place in one call. */
export class Replay {
  readonly #answers = new Map<string, unknown>();
  #queue = new Map<string, () => Promise<{ ok: boolean }>>();
  readonly #canWait: boolean;
  /** The places of nested schemas are numbered, which keeps a key short however deep it lies. */
  readonly #numbers = new Map<string, number>();
  #mounts = new Map<Mount, number>();
  /** How often a field has been left waiting. A change tells that a failure is not final. */
  waits = 0;
  /** Set once inside `anyOf`, where the branches would else check the same subtree again and again. */
  attempts: Map<unknown, Attempt[]> | undefined;

  constructor(canWait: boolean) {
    this.#canWait = canWait;
  }

  #numberOf(mount: Mount): number {
    let number = this.#mounts.get(mount);
    if (number === undefined) {
      const key = this.#keyOf(mount);
      number = this.#numbers.get(key) ?? this.#numbers.size;
      this.#numbers.set(key, number);
      this.#mounts.set(mount, number);
    }
    return number;
  }

  #keyOf({ run, node, step }: Mount): string {
    const outer = run.mount ? this.#numberOf(run.mount) : '';
    // A filter may empty a value that a rule has judged. The default then passes the same rule.
    const mark = run.defaulting === node ? '!' : '.';
    const indices = node.wildcards > 0 ? JSON.stringify(run.indices.slice(0, node.wildcards)) : '';
    return `${outer}/${node.id}${mark}${step.id}${indices}`;
  }

  wait(): typeof WAITING {
    this.waits++;
    return WAITING;
  }

  /** The remembered answer, or else that of `ask`, which is put off if it is async. */
  answer<Answer extends { ok: boolean }>(
    run: Run,
    node: Node,
    step: Step,
    isAsync: boolean,
    ask: () => Answer | Promise<Answer>,
  ): Answer | typeof WAITING {
    const key = this.#keyOf({ run, node, step });
    if (this.#answers.has(key)) return this.#answers.get(key) as Answer;
    if (!isAsync) return this.#answers.set(key, ask()).get(key) as Answer;
    if (!this.#canWait) throw needsAsync();
    if (!this.#queue.has(key)) this.#queue.set(key, ask as () => Promise<Answer>);
    return this.wait();
  }

  /** Asks the rules that were put off, until `enough` have failed. It gives whether there were any. */
  async catchUp(enough: number): Promise<boolean> {
    const queue = this.#queue.entries();
    const any = this.#queue.size > 0;
    let failures = 0;
    const work = async (): Promise<void> => {
      for (let next = queue.next(); !next.done && failures < enough; next = queue.next()) {
        const [key, ask] = next.value;
        try {
          const answer = await ask();
          this.#answers.set(key, answer);
          if (!answer.ok) failures++;
        } catch (error) {
          failures = enough;
          throw error;
        }
      }
    };
    const workers = Array.from({ length: Math.min(MOST_AT_ONCE, this.#queue.size) }, work);
    this.#queue = new Map();
    this.#mounts = new Map();
    this.attempts = undefined;
    await Promise.all(workers);
    return any;
  }
}

export function needsAsync(): TypeError {
  return new TypeError('This schema has async rules. Use validateAsync or parseAsync.');
}
