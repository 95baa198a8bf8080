import { type CustomFilter, FilterError } from '@org/filter/internal';
import { DefinitionError, splitPath } from '@org/goutil/internal';
import { fieldName } from '../errors/errors.js';
import { report, reportAt } from '../errors/report.js';
import type { Node, Path, Step } from '../plan/plan.js';
import type { RuleContext, RuleFunction } from '../rules/custom.js';
import { isObject } from '../values/kinds.js';
import { lookUp } from './probe.js';
import { needsAsync, WAITING } from './replay.js';
import { FAILED, type Run } from './run.js';

/** What a check of the whole knows besides the data. */
export interface CheckContext extends Pick<RuleContext, 'context'> {
  /** Fails the field at a path such as `items.0.qty`, or the whole for `''`. */
  addError(path: string | Readonly<Path>, message: string): void;
}

/** A check of the whole, which fails by calling `ctx.addError`. */
export type CheckFunction<Data = unknown> = (data: Data, ctx: CheckContext) => unknown;

function contextOf(run: Run, node: Node): RuleContext {
  const path = run.fullPath(node.keys);
  // An async rule reads other fields after the walk has moved on.
  const indices = run.indices.slice(0, node.wildcards);
  return {
    field: fieldName(path),
    path,
    context: run.options?.context ?? {},
    get: (other) => lookUp(splitPath(other), run.fork('value', indices)).value,
  };
}

function refusePromise<Answer>(answer: Answer, step: Step): Answer {
  if (typeof (answer as PromiseLike<unknown> | undefined)?.then !== 'function') return answer;
  Promise.resolve(answer).catch(() => {});
  throw new DefinitionError(
    `"${step.rule.name}" returned a promise. Only a rule may, if it is an async function or is registered with { async: true }.`,
  );
}

/** Calls a user's function, at most once for this place, and gives what `read` makes of its answer. */
function consult<Answer extends { ok: boolean }>(
  run: Run,
  node: Node,
  step: Step,
  isAsync: boolean,
  call: () => unknown,
  read: (answer: unknown) => Answer,
): Answer | typeof WAITING {
  const ask = isAsync ? async () => read(await call()) : () => read(refusePromise(call(), step));
  if (run.replay) return run.replay.answer(run, node, step, isAsync, ask);
  if (isAsync) throw needsAsync();
  return ask() as Answer;
}

function judged(value: unknown, run: Run, node: Node, step: Step, isAsync: boolean, call: () => unknown): unknown {
  const answer = consult(run, node, step, isAsync, call, (said) => ({ ok: said === true, said, value }));
  if (answer === WAITING) return FAILED;
  // The value that was judged goes on, even if the input has been changed while the rule was thinking.
  if (answer.ok) return answer.value;
  return report(step, answer.value, run, node, (typeof answer.said === 'string' && answer.said) || undefined);
}

export function userRule(validate: RuleFunction, isAsync: boolean): Step['run'] {
  return (value, run, node, step) => {
    const ctx = contextOf(run, node);
    return judged(value, run, node, step, isAsync, () => validate(value, step.args as string[], ctx));
  };
}

export function asyncTest(test: (value: unknown) => Promise<boolean>): Step['run'] {
  return (value, run, node, step) => judged(value, run, node, step, true, () => test(value));
}

export function userFilter(filter: CustomFilter): Step['run'] {
  return (value, run, node, step) => {
    // Users' code does not run while a schema is built, so the check of a default ends here.
    if (run.mode === 'default') return FAILED;
    try {
      return refusePromise(filter(value, step.args as string[]), step);
    } catch (error) {
      if (!(error instanceof FilterError)) throw error;
      return report(step, value, run, node, error.message || undefined);
    }
  };
}

export function pathOf(path: string | Readonly<Path>, data: unknown): Path {
  if (typeof path !== 'string') return [...path];
  let holder = data;
  return (path === '' ? [] : splitPath(path)).map((key) => {
    const step = Array.isArray(holder) && /^\d+$/.test(key) ? Number(key) : key;
    holder = (holder as Record<string, unknown> | undefined)?.[step];
    return step;
  });
}

/** The task that runs a schema's checks of the whole. */
export function userChecks(checks: readonly CheckFunction[], isAsync: boolean): Step['run'] {
  return (data, run, node, step) => {
    const added: [Path, string][] = [];
    const ctx: CheckContext = {
      context: run.options?.context ?? {},
      addError: (path, message) => void added.push([pathOf(path, data), message]),
    };
    const inTurn = async (): Promise<void> => {
      for (const check of checks) await check(data, ctx);
    };
    const atOnce = (): void => {
      for (const check of checks) refusePromise(check(data, ctx), step);
    };
    const answer = consult(run, node, step, isAsync, isAsync ? inTurn : atOnce, () => ({
      ok: added.length === 0,
      added,
      data,
    }));
    if (answer === WAITING) return FAILED;
    if (answer.ok) return answer.data;
    for (const [path, message] of answer.added) reportAt(step, undefined, run, path, message);
    const blamed = new Set(answer.added.map(([path]) => String(path[0])));
    if (isObject(data)) run.reached = Object.fromEntries(Object.entries(data).filter(([key]) => !blamed.has(key)));
    return FAILED;
  };
}
