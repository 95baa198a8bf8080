import type { Program } from '../engine/program.js';
import type { CallOptions, Outcome } from '../engine/run.js';
import type { Issue } from '../errors/errors.js';
import { exportJsonSchema, type JsonSchemaOptions } from '../json-schema/export.js';
import type { Keywords } from '../json-schema/keywords.js';

type StandardResult<Output> =
  { readonly value: Output; readonly issues?: undefined } | { readonly issues: readonly Issue[] };

type JsonSchemaWriter = (options: { readonly target: string }) => Record<string, unknown>;

/** The members of Standard Schema and Standard JSON Schema, version 1. */
export interface StandardProps<Output = unknown, Input = unknown> {
  readonly version: 1;
  readonly vendor: string;
  /** `libraryOptions` may hold `locale` and `context`. */
  readonly validate: (
    value: unknown,
    options?: { readonly libraryOptions?: Record<string, unknown> | undefined },
  ) => StandardResult<Output> | Promise<StandardResult<Output>>;
  readonly jsonSchema: { readonly input: JsonSchemaWriter; readonly output: JsonSchemaWriter };
  readonly types?: { readonly input: Input; readonly output: Output } | undefined;
}

function standardResult(outcome: Outcome): StandardResult<unknown> {
  return outcome.ok ? { value: outcome.data } : { issues: outcome.errors.issues };
}

export function standardProps(program: Program, bound: CallOptions | undefined): StandardProps {
  const writer =
    (io: 'input' | 'output'): JsonSchemaWriter =>
    (options): Keywords =>
      exportJsonSchema(program.plan, { target: options?.target as JsonSchemaOptions['target'], io });
  return {
    version: 1,
    vendor: 'orgkit',
    validate(value, options) {
      const call = options?.libraryOptions ? { ...bound, ...options.libraryOptions } : bound;
      return program.isAsync
        ? program.validateAsync(value, call).then(standardResult)
        : standardResult(program.validate(value, call));
    },
    jsonSchema: { input: writer('input'), output: writer('output') },
  };
}
