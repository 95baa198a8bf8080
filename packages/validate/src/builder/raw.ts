import { getPath, splitPath } from '@org/goutil/internal';
import { blueprintOfValue } from '../classes/blueprint.js';
import { inputPath } from '../classes/names.js';
import { readMember } from '../classes/read.js';
import { splitFormKey } from '../form/keys.js';
import { nestForm } from '../form/nest.js';
import { buildPlan } from '../plan/build.js';
import type { Node } from '../plan/plan.js';
import { define } from '../schema/define.js';
import { isForm } from '../values/kinds.js';

/** The root of a schema without fields, under which a form nests by its keys alone. */
let bareRoot: Node | undefined;

/** The value at a path of an object, an instance or a form. */
export function rawValue(data: unknown, path: string): unknown {
  if (isForm(data)) {
    bareRoot ??= buildPlan(define({})).root;
    return getPath(
      nestForm(data, bareRoot),
      splitFormKey(path).filter((key) => key !== ''),
    );
  }
  const blueprint = blueprintOfValue(data);
  const [first = '', ...below] = splitPath(inputPath(path, blueprint));
  const member = blueprint?.members.get(first);
  return blueprint && member ? getPath(readMember(data as object, member, blueprint), below) : getPath(data, path);
}
