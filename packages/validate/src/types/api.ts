import type { CallOptions } from '../engine/run.js';
import type { CheckContext } from '../engine/user-code.js';
import type { Errors } from '../errors/errors.js';
import type { JsonSchemaOptions } from '../json-schema/export.js';
import type { SchemaOptions } from '../schema/options.js';
import type { StandardProps } from '../schema/standard.js';

/** The top-level fields that passed whole. It is `{}` where the root is a list or a single value. */
type Passed<Output> = Output extends readonly unknown[] ? object : Output extends object ? Partial<Output> : object;

/** The clean data, or the errors. */
export type Result<Output> = { ok: true; data: Output } | { ok: false; errors: Errors; passed: Passed<Output> };

/** Any schema, by what it gives and what it takes. */
export interface Schema<Output = unknown, Input = unknown> {
  /** Checks and cleans the input. It never throws on bad data. */
  validate(input: unknown, options?: CallOptions): Result<Output>;
  /** As `validate`, also for async rules. */
  validateAsync(input: unknown, options?: CallOptions): Promise<Result<Output>>;
  /** The clean data. It throws `ValidationError` otherwise. */
  parse(input: unknown, options?: CallOptions): Output;
  /** As `parse`, also for async rules. */
  parseAsync(input: unknown, options?: CallOptions): Promise<Output>;
  /** Whether `validate` would pass. */
  is(input: unknown, options?: CallOptions): boolean;
  /** This schema with a locale or a context bound, for callers that pass only a value. */
  with(options: CallOptions): Schema<Output, Input>;
  /** This schema for a flat record whose keys are those of a form. */
  form(): Schema<Output, unknown>;
  /** This schema with a check of the whole, which runs once all fields pass. */
  check(check: (data: Output, ctx: CheckContext) => unknown): Schema<Output, Input>;
  /** The schema of a scene's paths. */
  scene(name: string): Schema;
  /** This schema with more fields. A repeated one is replaced. */
  extend(rules: Record<string, unknown>, options?: SchemaOptions): Schema;
  /** The schema of these top-level fields. */
  pick(...names: string[]): Schema;
  /** The schema of all other top-level fields. */
  omit(...names: string[]): Schema;
  /** This schema with `sometimes` on each top-level field. */
  partial(): Schema;
  /** A JSON Schema that is never stricter than this schema. */
  toJSONSchema(options?: JsonSchemaOptions): Record<string, unknown>;
  /** The Standard Schema and Standard JSON Schema interfaces. */
  readonly '~standard': StandardProps<Output, Input>;
}

/** The type of a schema's output. */
export type Infer<S extends Schema> = NonNullable<S['~standard']['types']>['output'];

/** The type of the input that a schema takes. */
export type InferInput<S extends Schema> = NonNullable<S['~standard']['types']>['input'];

export type SchemaFunction = (rules: unknown, options?: SchemaOptions) => Schema;
export type ValFunction = (value: unknown, rules: unknown, options?: CallOptions) => Result<unknown>;
export type DefineRulesFunction = <const Rules>(rules: Rules) => Rules;
export type RuleCallFunction = (name: string, ...args: unknown[]) => object;
export type AnyOfFunction = (...schemas: Schema[]) => Schema;
export type LazyFunction = <Output, Input>(get: () => Schema<Output, Input>) => Schema<Output, Input>;
