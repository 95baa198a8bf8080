import type { Issue } from '../errors/errors.js';
import { report } from '../errors/report.js';
import type { Node, Step } from '../plan/plan.js';
import { lookUp } from './probe.js';
import type { Program } from './program.js';
import { Replay } from './replay.js';
import { FAILED, type Log, type Run } from './run.js';

// Keeps the stack safe where each level of a recursive schema is itself many levels deep.
const MOST_LEVELS = 1600;

function enter(program: Program, value: unknown, run: Run, node: Node, step: Step, log: Log | undefined): unknown {
  const outcome = program.resume(run.enter(program.plan, value, node, step, log));
  return outcome.ok ? outcome.data : FAILED;
}

export function runNested(program: Program): Step['run'] {
  return (value, run, node, step) => enter(program, value, run, node, step, run.log);
}

function goesTooDeep(value: unknown, run: Run, program: Program, deepest: number): boolean {
  let recursions = 0;
  let levels = 0;
  for (let outer = run; outer.mount; outer = outer.mount.run) {
    if (outer.mount.step.behaviour.link?.lazy) recursions++;
    levels += outer.mount.node.keys.length + 1;
    if (outer.plan === program.plan && outer.input === value) return true;
  }
  return recursions >= deepest || levels > MOST_LEVELS;
}

/** Inside `anyOf`, several branches may lead to one subtree. Checking it anew for each would take exponential time. */
function enterOnce(program: Program, value: unknown, run: Run, node: Node, step: Step, replay: Replay): unknown {
  const { log, mode } = run;
  const attempts = replay.attempts?.get(value) ?? [];
  const path = (): string => JSON.stringify(run.fullPath(node.keys));
  const known = attempts.find(
    (each) =>
      each.plan === program.plan &&
      each.mode === mode &&
      (each.output !== FAILED || !log || each.reported?.path === path()),
  );
  if (known) {
    if (known.waited) replay.wait();
    for (const issue of known.reported?.issues ?? []) log?.add(issue);
    return known.output;
  }
  const { waits } = replay;
  const before = log?.issues.length;
  const output = enter(program, value, run, node, step, log);
  const reported = log && output === FAILED ? { path: path(), issues: log.issues.slice(before) } : undefined;
  attempts.push({ plan: program.plan, mode, output, waited: replay.waits !== waits, reported });
  replay.attempts?.set(value, attempts);
  return output;
}

export function runLazy(resolve: () => Program, deepest: number): Step['run'] {
  return (value, run, node, step) => {
    // The schema behind it may not exist yet, so the check of a default ends here.
    if (run.mode === 'default') return FAILED;
    const program = resolve();
    if (goesTooDeep(value, run, program, deepest)) return report(step, value, run, node);
    const { replay } = run;
    if (replay?.attempts && typeof value === 'object') return enterOnce(program, value, run, node, step, replay);
    return enter(program, value, run, node, step, run.log);
  };
}

/** Whether the branch has fields with a single-value `in:`, and the input has those values. */
function isMeant({ plan }: Program, value: unknown, run: Run, node: Node, step: Step): boolean {
  const inner = run.enter(plan, value, node, step, undefined);
  const tags = plan.root.children.filter(({ field }) =>
    field.steps.some(({ rule, args }) => rule.name === 'in' && args.length === 1),
  );
  return (
    tags.length > 0 &&
    tags.map(({ keys }) => lookUp(keys, inner)).every((tag) => tag.value !== undefined && tag.verdict === 'passed')
  );
}

/** The report that says the input is too deep, else the shortest, and among equals the one that got furthest. */
function mostTelling(reports: Issue[][]): Issue[] {
  const reach = (issues: Issue[]): number => issues[0]?.path.length ?? 0;
  return (
    reports.find((issues) => issues.some(({ rule }) => rule === 'depth')) ??
    reports.reduce((best, issues) => ((issues.length - best.length || reach(best) - reach(issues)) < 0 ? issues : best))
  );
}

export function runAnyOf(programs: readonly Program[]): Step['run'] {
  return (value, run, node, step) => {
    run.replay ??= new Replay(false);
    const { replay, log } = run;
    replay.attempts ??= new Map();
    const { waits } = replay;
    // In these modes checks are skipped, so the first branch would always pass.
    const chooser = run.mode === 'value' || run.mode === 'open' ? run.fork('verdict', run.indices) : run;
    for (const program of programs) {
      const output = enter(program, value, chooser, node, step, undefined);
      if (output !== FAILED || replay.waits !== waits) return output;
    }
    if (!log) return FAILED;
    const meant = programs.filter((program) => isMeant(program, value, run, node, step));
    const reports = (meant.length > 0 ? meant : programs).map((program) => {
      const branch = log.branch();
      enter(program, value, run, node, step, branch);
      return branch.issues;
    });
    for (const issue of mostTelling(reports)) log.add(issue);
    return FAILED;
  };
}
