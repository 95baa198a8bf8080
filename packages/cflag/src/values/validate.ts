import { runValidator, type Verdict } from '@org/goutil/internal/terminal';
import type { Check, Field } from '../definition/field.js';
import type { Source } from '../definition/infer.js';
import { invalidValue, reasonOf } from './invalid-value.js';

/**
 * Work that yields each promise it has to wait for, and is resumed with the result.
 * So `parse`, which cannot wait, and `run`, which can, share one implementation.
 */
export type Steps<Result> = Generator<Promise<unknown>, Result, unknown>;

/** Runs steps to their end. The result is a promise only if a step had to wait. */
export function runSteps<Result>(steps: Steps<Result>, step = steps.next()): Result | Promise<Result> {
  if (step.done) return step.value;
  return step.value.then(
    (value) => runSteps(steps, steps.next(value)),
    (error) => runSteps(steps, steps.throw(error)),
  );
}

/** An optional schema turns a blank word into `undefined`, which only a field that may be absent can hold. */
function needsValue({ repeats, definition }: Field): boolean {
  return definition.default !== '' && (repeats || definition.required === true || definition.default !== undefined);
}

function* applyCheck(field: Field, check: Check, value: unknown, source: Source): Steps<unknown> {
  let verdict: Verdict;
  try {
    const answer = runValidator(check.validator, value as never);
    verdict = answer instanceof Promise ? ((yield answer) as Verdict) : answer;
  } catch (cause) {
    throw invalidValue(field, value, source, reasonOf(cause), { cause });
  }
  if (!verdict.ok) throw invalidValue(field, value, source, verdict.message);
  if (verdict.value === undefined && needsValue(field))
    throw invalidValue(field, value, source, 'A value is required.');
  return verdict.value;
}

/** Passes a converted value through the field's validators, and gives what they leave. Throws a `UsageError`. */
export function* validate(field: Field, converted: unknown, source: Source): Steps<unknown> {
  let value = converted;
  for (const check of field.checks) {
    if (field.repeats && field.type !== 'map' && !check.wholeList) {
      const items = [];
      for (const item of value as unknown[]) items.push(yield* applyCheck(field, check, item, source));
      value = items;
    } else value = yield* applyCheck(field, check, value, source);
  }
  return value;
}
