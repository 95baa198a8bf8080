import type { CallOptions } from '../engine/run.js';
import type { CheckContext } from '../engine/user-code.js';
import type { Errors } from '../errors/errors.js';
import type { JsonSchemaOptions } from '../json-schema/export.js';
import type { SchemaOptions } from '../schema/options.js';
import type { StandardProps } from '../schema/standard.js';
import type { RuleMap } from './rules.js';

/** The top-level fields that passed whole. It is `{}` where the root is a list or a single value. */
type Passed<Output> = Output extends readonly unknown[] ? object : Output extends object ? Partial<Output> : object;

/** The clean data, or the errors. */
export type Result<Output> = { ok: true; data: Output } | { ok: false; errors: Errors; passed: Passed<Output> };

/** The members that need only the output's type. They stand apart so that the input's is worked out only on demand. */
export interface Checker<out Output> {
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
  /** The same, for `rows.filter(s.is)`. */
  is(input: unknown): boolean;
  /** This schema with a locale or a context bound, for callers that pass only a value. */
  with(options: CallOptions): this;
  /** This schema with a check of the whole, which runs once all fields pass. */
  check(check: (data: Output, ctx: CheckContext) => unknown): this;
  /** A JSON Schema that is never stricter than this schema. */
  toJSONSchema(options?: JsonSchemaOptions): Record<string, unknown>;
}

/** Any schema, by what it gives and what it takes. It no longer knows its fields, so what is derived from it gives `unknown`. */
export interface Schema<out Output = unknown, out Input = unknown> extends Checker<Output> {
  /** This schema for a flat record whose keys are those of a form. */
  form(): Schema<Output, unknown>;
  /** The schema of a scene's paths. */
  scene(name: string): Schema;
  /** This schema with more fields. A repeated one is replaced. */
  extend(rules: RuleMap, options?: SchemaOptions): Schema;
  /** The schema of these top-level fields. */
  pick(...names: string[]): Schema;
  /** The schema of all other top-level fields. */
  omit(...names: string[]): Schema;
  /** This schema with `sometimes` on each top-level field. */
  partial(): Schema;
  /** The Standard Schema and Standard JSON Schema interfaces. */
  readonly '~standard': StandardProps<Output, Input>;
}

/** The least that tells a schema from other values. Comparing all its members would cost more than inferring its type. */
export interface SchemaLike {
  parse(input: never): unknown;
  is(input: never): boolean;
  readonly '~standard': object;
}

/** The type of a schema's output. */
export type Infer<S extends Pick<SchemaLike, 'parse'>> = ReturnType<S['parse']>;

/** The type of the input that a schema takes. */
export type InferInput<S extends SchemaLike> = S['~standard'] extends { types?: { input: infer Input } | undefined }
  ? Input
  : never;
