import { DefinitionError } from '@org/goutil/internal';
import { checkValidationOptions, type ValidationOptions } from '../builder/options.js';
import { type Prepared, prepare } from '../builder/prepare.js';
import type { Outcome } from '../engine/run.js';
import type { Result } from '../types/schema.js';
import { type Blueprint, blueprintOfValue, lacksRules } from './blueprint.js';
import { makeFrom, writeInto } from './write.js';

/** The second argument of `validateStruct`. */
export interface StructOptions extends ValidationOptions {
  /** Checks only the paths of this scene. */
  scene?: string | undefined;
}

/** The cleaned fields of an instance as plain data. Any may be missing, since types cannot see decorators. */
type Fields<Value> = Value extends Date | Blob | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown>
  ? Value
  : Value extends readonly (infer Item)[]
    ? Fields<Item>[]
    : Value extends object
      ? { [Key in keyof Value as Value[Key] extends (...args: never[]) => unknown ? never : Key]?: Fields<Value[Key]> }
      : Value;

function prepareFor(instance: object, { scene, ...options }: StructOptions): Prepared {
  checkValidationOptions(options, ['scene']);
  const blueprint = blueprintOfValue(instance) ?? lacksRules('The class of this value');
  const prepared = prepare(blueprint, [], options, scene);
  if (scene !== undefined && !prepared.call.recipe.scene) {
    throw new DefinitionError(`There is no scene "${scene}". The class has no static scenes.`, { option: 'scenes' });
  }
  return prepared;
}

function resultOf(outcome: Outcome, instance: object, { call }: Prepared, { updateSource }: StructOptions): unknown {
  const blueprint = call.recipe.blueprint as Blueprint;
  if (!outcome.ok) return { ...outcome, passed: makeFrom(outcome.passed, blueprint, 'plain') };
  if (updateSource) writeInto(instance, outcome.data, blueprint, 'update');
  return { ok: true, data: makeFrom(outcome.data, blueprint, 'plain') };
}

/** Checks an instance by the rules of its class. Only `updateSource` changes it, and only if it passes. */
export function validateStruct<Instance extends object>(
  instance: Instance,
  options: StructOptions = {},
): Result<Fields<Instance>> {
  const prepared = prepareFor(instance, options);
  const outcome = prepared.program.validate(instance, prepared.call);
  return resultOf(outcome, instance, prepared, options) as Result<Fields<Instance>>;
}

/** As `validateStruct`, also for async rules. */
export async function validateStructAsync<Instance extends object>(
  instance: Instance,
  options: StructOptions = {},
): Promise<Result<Fields<Instance>>> {
  const prepared = prepareFor(instance, options);
  const outcome = await prepared.program.validateAsync(instance, prepared.call);
  return resultOf(outcome, instance, prepared, options) as Result<Fields<Instance>>;
}
