import { generate } from '../codegen/generate.js';
import { buildPlan } from '../plan/build.js';
import type { Definition } from '../plan/definition.js';
import type { Plan } from '../plan/plan.js';
import { type Traits, traitsOf } from '../plan/traits.js';
import { needsAsync, Replay } from './replay.js';
import { type CallOptions, finish, type Outcome, Run, startRun } from './run.js';
import { visit } from './walk.js';

/** Checks an input. Given a run, it works in that one. */
export type Engine<Answer> = (input: unknown, options: CallOptions | undefined, run?: Run) => Answer;

// Generating code costs about as much as a hundred walks.
const WALKS_BEFORE_COMPILING = { auto: 100, always: 0, never: Number.POSITIVE_INFINITY };

/** The key under which a schema holds its program, for the schemas that nest it. */
export const PROGRAM: unique symbol = /* @__PURE__ */ Symbol.for('@org/validate.program.v1');

export function programOf(value: unknown): Program | undefined {
  return (value as { [PROGRAM]?: Program } | undefined)?.[PROGRAM];
}

/** A plan and the engine that serves it: the walk at first, and generated code once the schema is hot. */
export class Program {
  readonly plan: Plan;
  #traits: Traits | undefined;
  // Each gets its member once, and has none before, so that V8 can take the generated code for a constant.
  readonly #validator: { generated?: Engine<Outcome> } = {};
  readonly #guard: { generated?: Engine<boolean> } = {};
  #walksLeft: number;

  constructor(definition: Definition) {
    this.plan = buildPlan(definition);
    this.#walksLeft = WALKS_BEFORE_COMPILING[definition.settings.compile];
  }

  validate(input: unknown, options: CallOptions | undefined, run?: Run): Outcome {
    const { generated } = this.#validator;
    return generated ? generated(input, options, run) : this.#validateCold(input, options, run);
  }

  is(input: unknown, options: CallOptions | undefined): boolean {
    const { generated } = this.#guard;
    return generated ? generated(input, options) : this.#isCold(input, options);
  }

  #validateCold(input: unknown, options: CallOptions | undefined, run: Run | undefined): Outcome {
    return (
      this.#generateIfHot('validate', this.#validator)?.(input, options, run) ??
      this.#walk(run ?? this.#start(input, options, 'validate'))
    );
  }

  #isCold(input: unknown, options: CallOptions | undefined): boolean {
    return this.#generateIfHot('is', this.#guard)?.(input, options) ?? this.#walk(this.#start(input, options, 'is')).ok;
  }

  #generateIfHot<Answer>(kind: 'validate' | 'is', holder: { generated?: Engine<Answer> }): Engine<Answer> | undefined {
    if (this.#walksLeft-- > 0) return undefined;
    const { isAsync, repeatsUserRules } = this.#known;
    const engine = generate(
      this.plan,
      kind,
      (input, options) => this.#start(input, options, kind),
      isAsync || repeatsUserRules,
    );
    if (engine) holder.generated = engine as Engine<Answer>;
    else this.#walksLeft = WALKS_BEFORE_COMPILING.never;
    return holder.generated;
  }

  // Found out at the first call, since a lazy schema may not exist before.
  get #known(): Traits {
    this.#traits ??= traitsOf(this.plan);
    return this.#traits;
  }

  get isAsync(): boolean {
    return this.#known.isAsync;
  }

  #start(input: unknown, options: CallOptions | undefined, kind: 'validate' | 'is'): Run {
    const { isAsync, repeatsUserRules } = this.#known;
    if (isAsync) throw needsAsync();
    const run = kind === 'is' ? new Run(this.plan, input, options, undefined) : startRun(this.plan, input, options);
    if (repeatsUserRules) run.replay = new Replay(false);
    return run;
  }

  #walk(run: Run): Outcome {
    return finish(visit(this.plan.root, run.input, run), run);
  }

  /** Carries out a run that the schema around this one has begun. */
  resume(run: Run): Outcome {
    return run.mode === 'full' ? this.validate(run.input, run.options, run) : this.#walk(run);
  }

  async validateAsync(input: unknown, options: CallOptions | undefined): Promise<Outcome> {
    if (!this.#known.mayWait) return this.validate(input, options);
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
