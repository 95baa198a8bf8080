import { FAILED, type Run } from '../engine/run.js';
import { callWords, currentLocale, messageVersion } from '../messages/sources.js';
import { type Wording, wordingFor } from '../messages/wording.js';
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

function stillHolds(wording: Wording | undefined, use: Use, variant: string | undefined, run: Run): wording is Wording {
  return (
    wording?.use === use &&
    wording.variant === variant &&
    wording.locale === currentLocale(run) &&
    wording.words === callWords(run) &&
    wording.version === messageVersion()
  );
}

function recall(use: Use, variant: string | undefined, run: Run, node: Node, path: Path): Wording {
  const known = node.wordings?.get(use);
  const wording = stillHolds(known, use, variant, run) ? known : wordingFor(use, variant, run, path, undefined, node);
  if (wording.reusable) {
    node.wordings ??= new Map();
    node.wordings.set(use, wording);
    node.lastWording = wording;
  }
  return wording;
}

/** Logs that the value at a node failed a rule. The node remembers its message, since looking one up is slow. */
export function report(use: Use, value: unknown, run: Run, node: Node, said?: string): typeof FAILED {
  const { log } = run;
  if (log === undefined || log.full) return FAILED;
  const path = node.keys.length === 1 && node.wildcards === 0 ? [node.key] : run.localPath(node.keys);
  if (run.mount || said !== undefined) return reportAt(use, value, run, path, said);
  const variant = use.behaviour.variant?.(value);
  const last = node.lastWording;
  const wording = stillHolds(last, use, variant, run) ? last : recall(use, variant, run, node, path);
  const field = wording.field ?? fieldName(path);
  const message = wording.text ?? wording.render(field, path, value, run);
  log.add({ field, path, rule: use.rule.name, args: use.args, message });
  return FAILED;
}
