import { PROGRAM, Program } from '../engine/program.js';
import type { CallOptions, Outcome } from '../engine/run.js';
import type { CheckFunction } from '../engine/user-code.js';
import { exportJsonSchema, type JsonSchemaOptions } from '../json-schema/export.js';
import type { Keywords } from '../json-schema/keywords.js';
import type { Definition } from '../plan/definition.js';
import { mistake } from '../rules/arguments.js';
import { extended, inScene, madePartial, readingForm, selected } from './derive.js';
import { checkOptions, type SchemaOptions } from './options.js';
import { type StandardProps, standardProps } from './standard.js';

function dataOf(outcome: Outcome): unknown {
  if (outcome.ok) return outcome.data;
  throw outcome.errors.toError();
}

function merged(bound: CallOptions | undefined, call: CallOptions | undefined): CallOptions | undefined {
  return bound && call
    ? { locale: call.locale ?? bound.locale, context: call.context ?? bound.context }
    : // As a callback of a list's method, a schema's is given an index, which may be 0.
      call || bound;
}

/** The object behind the public `Schema` type: a thin front on one program. */
export class SchemaFront {
  readonly #program: Program;
  readonly #bound: CallOptions | undefined;
  /** Derived schemas that callers ask for again on every request. */
  #scenes: Map<string, SchemaFront> | undefined;
  #form: SchemaFront | undefined;
  #standard: StandardProps | undefined;

  // These are functions of the instance, so that they can be handed on, as in `rows.filter(s.is)`.
  declare readonly validate: (input: unknown, options?: CallOptions) => Outcome;
  declare readonly is: (input: unknown, options?: CallOptions) => boolean;
  readonly parse = (input: unknown, options?: CallOptions): unknown => dataOf(this.validate(input, options));
  readonly validateAsync = (input: unknown, options?: CallOptions): Promise<Outcome> =>
    this.#program.validateAsync(input, merged(this.#bound, options));
  readonly parseAsync = (input: unknown, options?: CallOptions): Promise<unknown> =>
    this.validateAsync(input, options).then(dataOf);

  constructor(program: Program, bound?: CallOptions) {
    this.#program = program;
    this.#bound = bound;
    this.validate = bound
      ? (input, options) => program.validate(input, merged(bound, options))
      : (input, options) => program.validate(input, options);
    this.is = bound
      ? (input, options) => program.is(input, merged(bound, options))
      : (input, options) => program.is(input, options);
  }

  get [PROGRAM](): Program {
    return this.#program;
  }

  get '~standard'(): StandardProps {
    this.#standard ??= standardProps(this.#program, this.#bound);
    return this.#standard;
  }

  get #definition(): Definition {
    return this.#program.plan.definition;
  }

  #derive(definition: Definition): SchemaFront {
    return new SchemaFront(new Program(definition), this.#bound);
  }

  with(options: CallOptions): SchemaFront {
    checkOptions({ locale: options?.locale });
    return new SchemaFront(this.#program, merged(this.#bound ?? {}, options));
  }

  scene(name: string): SchemaFront {
    this.#scenes ??= new Map();
    const scene = this.#scenes.get(name) ?? this.#derive(inScene(this.#definition, name));
    this.#scenes.set(name, scene);
    return scene;
  }

  form(): SchemaFront {
    this.#form ??= this.#derive(readingForm(this.#program.plan));
    return this.#form;
  }

  extend(rules: unknown, options?: SchemaOptions): SchemaFront {
    return this.#derive(extended(this.#definition, rules, options));
  }

  pick(...names: string[]): SchemaFront {
    return this.#derive(selected(this.#program.plan, 'pick', names));
  }

  omit(...names: string[]): SchemaFront {
    return this.#derive(selected(this.#program.plan, 'omit', names));
  }

  partial(): SchemaFront {
    return this.#derive(madePartial(this.#program.plan));
  }

  check(check: CheckFunction): SchemaFront {
    if (typeof check !== 'function') mistake('check() takes a function.');
    return this.#derive({ ...this.#definition, checks: [...(this.#definition.checks ?? []), check] });
  }

  toJSONSchema(options?: JsonSchemaOptions): Keywords {
    return exportJsonSchema(this.#program.plan, options);
  }
}
