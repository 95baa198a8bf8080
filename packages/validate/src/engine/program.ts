import { generate } from '../codegen/generate.js';
import { buildPlan } from '../plan/build.js';
import type { Definition } from '../plan/definition.js';
import type { Plan, Step } from '../plan/plan.js';
import { needsAsync, Replay } from './replay.js';
import { type CallOptions, finish, type Outcome, Run, startRun } from './run.js';
import { visit } from './walk.js';

/** Checks an input. Given a run, it works in that one. */
export type Engine<Answer> = (input: unknown, options: CallOptions | undefined, run?: Run) => Answer;

// Generating code costs about as much as this many walks.
const CALLS_BEFORE_COMPILING = 100;
// A function that builds a new schema each time it recurses has no end. What lies deeper is found out when it runs.
const MOST_LAZY_LINKS_FOLLOWED = 4;

/** The key under which a schema holds its program, for the schemas that nest it. */
export const PROGRAM: unique symbol = /* @__PURE__ */ Symbol.for('@org/validate.program.v1');

export function programOf(value: unknown): Program | undefined {
  return (value as { [PROGRAM]?: Program } | undefined)?.[PROGRAM];
}

function hasStep(plan: Plan, matches: (step: Step) => boolean, seen: Set<Plan>, lazyLinksLeft: number): boolean {
  if (seen.has(plan)) return false;
  seen.add(plan);
  return plan.nodes.some(({ field, hidden }) => {
    if (hidden) return false;
    const links = field.links.filter((link) => !link.lazy || lazyLinksLeft > 0);
    return (
      field.steps.some(matches) ||
      links.some((link) =>
        link.programs().some((inner) => hasStep(inner.plan, matches, seen, lazyLinksLeft - Number(link.lazy))),
      )
    );
  });
}

/** A plan and the engine that serves it: the walk at first, and generated code once the schema is hot. */
export class Program {
  readonly plan: Plan;
  validate: Engine<Outcome>;
  is: Engine<boolean>;
  #traits: { isAsync: boolean; repeatsUserRules: boolean } | undefined;

  constructor(definition: Definition) {
    this.plan = buildPlan(definition);
    this.validate = this.#tiered('validate', (input, options, run) =>
      this.#walk(run ?? this.#start(input, options, true)),
    );
    this.is = this.#tiered('is', (input, options) => this.#walk(this.#start(input, options, false)).ok);
  }

  // Found out at the first call, since a lazy schema may not exist before.
  get #known(): { isAsync: boolean; repeatsUserRules: boolean } {
    if (this.#traits) return this.#traits;
    const { plan } = this;
    const has = (matches: (step: Step) => boolean): boolean =>
      hasStep(plan, matches, new Set(), MOST_LAZY_LINKS_FOLLOWED);
    const isPlain = plan.nodes.every(({ field }) => field.isPlain);
    this.#traits = {
      isAsync: !isPlain && has((step) => step.async),
      // A failed comparison asks whether the other field passes its own rules.
      repeatsUserRules:
        !isPlain &&
        has(({ behaviour }) => behaviour.comparison !== undefined) &&
        has(({ behaviour }) => behaviour.needs === 'userRule'),
    };
    return this.#traits;
  }

  get isAsync(): boolean {
    return this.#known.isAsync;
  }

  #start(input: unknown, options: CallOptions | undefined, reports: boolean): Run {
    const { isAsync, repeatsUserRules } = this.#known;
    if (isAsync) throw needsAsync();
    const run = reports ? startRun(this.plan, input, options) : new Run(this.plan, input, options, undefined);
    if (repeatsUserRules) run.replay = new Replay(false);
    return run;
  }

  #walk(run: Run): Outcome {
    return finish(visit(this.plan.root, run.input, run), run);
  }

  #tiered<Name extends 'validate' | 'is'>(name: Name, walk: Program[Name]): Program[Name] {
    const { compile } = this.plan.definition.settings;
    if (compile === 'never') return walk;
    let callsLeft = compile === 'always' ? 0 : CALLS_BEFORE_COMPILING;
    const counting: Engine<unknown> = (input, options, run) => {
      if (callsLeft-- > 0) return walk(input, options, run);
      const start = (given: unknown, call: CallOptions | undefined): Run =>
        this.#start(given, call, name === 'validate');
      const { isAsync, repeatsUserRules } = this.#known;
      this[name] = (generate(this.plan, name, start, isAsync || repeatsUserRules) ?? walk) as this[Name];
      return this[name](input, options, run);
    };
    return counting as Program[Name];
  }

  /** Carries out a run that the schema around this one has begun. */
  resume(run: Run): Outcome {
    return run.mode === 'full' ? this.validate(run.input, run.options, run) : this.#walk(run);
  }

  async validateAsync(input: unknown, options: CallOptions | undefined): Promise<Outcome> {
    if (!this.isAsync && this.plan.nodes.every(({ field }) => field.links.length === 0))
      return this.validate(input, options);
    const replay = new Replay(true);
    const { stopOnError, maxErrors } = this.plan.definition.settings;
    // Failures inside `anyOf` may not count, so the allowance doubles until the passes end.
    for (let enough = stopOnError === true ? 1 : maxErrors; ; enough *= 2) {
      const run = startRun(this.plan, input, options);
      run.replay = replay;
      const outcome = this.validate(input, options, run);
      if (!(await replay.catchUp(enough))) return outcome;
    }
  }

  /** The program for some paths of this one. */
  narrowedTo(only: Definition['only']): Program {
    return new Program({ ...this.plan.definition, only });
  }
}
