import { FAILED, type Run } from '../engine/run.js';
import { callWords, currentLocale, messageVersion } from '../messages/sources.js';
import { wordingFor } from '../messages/wording.js';
import type { Node, Path, Use } from '../plan/plan.js';
import { fieldName } from './errors.js';

/** Logs that a value failed a rule at a path of the run's schema. `said` is a message that a user's code gave. */
export function reportAt(use: Use, value: unknown, run: Run, localPath: Path, said?: string): typeof FAILED {
  if (run.stopped) return FAILED;
  const path = run.fullPath([]).concat(localPath);
  const field = fieldName(path);
  const message = wordingFor(use, use.behaviour.variant?.(value), run, path, said).render(field, path, value, run);
  run.log?.add({ field, path, rule: use.rule.name, args: use.args, message });
  return FAILED;
}

/** Logs that the value at a node failed a rule. The node remembers its message, since looking one up is slow. */
export function report(use: Use, value: unknown, run: Run, node: Node, said?: string): typeof FAILED {
  const { log } = run;
  if (log === undefined || log.full) return FAILED;
  const path = node.wildcards === 0 ? [...node.keys] : run.localPath(node.keys);
  if (run.mount || said !== undefined) return reportAt(use, value, run, path, said);
  const variant = use.behaviour.variant?.(value);
  let wording = node.lastWording?.use === use ? node.lastWording : node.wordings?.get(use);
  if (
    !wording ||
    wording.variant !== variant ||
    wording.locale !== currentLocale(run) ||
    wording.words !== callWords(run) ||
    wording.version !== messageVersion()
  ) {
    wording = wordingFor(use, variant, run, path, undefined, node);
    node.wordings ??= new Map();
    if (wording.reusable) node.wordings.set(use, wording);
  }
  if (wording.reusable) node.lastWording = wording;
  const field = wording.field ?? fieldName(path);
  log.add({
    field,
    path,
    rule: use.rule.name,
    args: use.args,
    message: wording.text ?? wording.render(field, path, value, run),
  });
  return FAILED;
}
