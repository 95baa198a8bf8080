import { childrenRule, settleUnknown } from '../engine/children.js';
import { FAILED } from '../engine/run.js';
import { nestForm } from '../form/nest.js';
import type { Node, Step } from '../plan/plan.js';
import { isForm } from '../values/kinds.js';
import { type Code, join, js } from './code.js';
import { emitField } from './field.js';
import { showsItsValue } from './references.js';
import { currentRun, type FieldNames, type Scope, type TakeOver } from './scope.js';

interface Child {
  node: Node;
  value: Code;
  output: Code;
}

export function isAlwaysOutput({ field }: Node): boolean {
  return field.required && !field.gated && !field.sometimes && !field.fallback;
}

/** A constructor of plain objects. Unlike `{}`, it learns how many properties to leave room for. */
function plainConstructor(): unknown {
  function plainObject(): void {}
  plainObject.prototype = Object.prototype;
  return plainObject;
}

/** Statements that make an object of the children's outputs: of all, or of those that passed. */
export function objectOf(children: Omit<Child, 'value'>[], target: Code, isWhole: boolean): Code {
  if (isWhole && children.every(({ node }) => isAlwaysOutput(node))) {
    return js`${target} = { ${join(
      children.map(({ node, output }) => js`${node.key}: ${output}`),
      js`, `,
    )} };`;
  }
  const stores = children.map(({ node, output }) => {
    const store = js`${target}[${node.key}] = ${output};`;
    if (isWhole) return isAlwaysOutput(node) ? store : js`if (${output} !== undefined) ${store}`;
    return js`if (${output} !== undefined && ${output} !== ${FAILED}) ${store}`;
  });
  return js`${target} = new ${plainConstructor()}(); ${join(stores)}`;
}

/**
 * Loads the children of a plain object. The prototype is asked last, because by then V8 knows the object's shape and
 * needs no call. Anything else, and any object while Object.prototype has one of the keys, is left to the walk.
 */
function emitLoads(parent: Node, children: Child[], { value, handOver }: FieldNames, redo: TakeOver): Code {
  const shared = Object.prototype;
  const inherited = children.map(({ node }) => js` || ${shared}[${node.key}] !== undefined`);
  const asForm =
    parent.parent || parent.field.steps[0]?.type !== 'object'
      ? js``
      : js`if (${isForm}(${value})) return check(${nestForm}(${value}, ${parent}), options, run);`;
  return js`if (typeof ${value} !== 'object' || ${value} === null) ${handOver(redo)}
    ${join(children.map((child) => js`let ${child.value} = ${value}[${child.node.key}], ${child.output};`))}
    if ((next = Object.getPrototypeOf(${value})) !== ${shared} && next !== null${join(inherited, js``)}) { ${asForm} ${handOver(redo)} }`;
}

function emitKeys(parent: Node, children: Child[], { value, fail }: FieldNames, scope: Scope): Code {
  const [ok, all, built] = [scope.fresh(), scope.fresh(), scope.fresh()];
  const outputs = new Map(scope.outputs);
  const fields = children.map((child) => {
    const code = emitField(
      child.node,
      child.value,
      child.output,
      { ...scope, outputs },
      js`${ok} = false; if (run.stopped) break ${all};`,
    );
    if (showsItsValue(child.node)) outputs.set(child.node, child.output);
    return code;
  });
  const { unknown } = scope.plan.definition.settings;
  const unknownKeys = (output: Code): Code =>
    js`${settleUnknown}(${parent}, ${value}, ${output}, ${currentRun(scope)})`;
  const passed =
    parent.parent || scope.verdictOnly ? js`` : js`${objectOf(children, built, false)} run.reached = ${built};`;
  return js`let ${ok} = true, ${built};
    ${all}: { ${join(fields)} ${unknown === 'reject' ? js`if (!${unknownKeys(js`undefined`)}) ${ok} = false;` : js``} }
    if (!${ok}) { ${passed} ${fail} }
    ${scope.builds ? js`${objectOf(children, built, true)} ${unknown === 'keep' ? js`${unknownKeys(built)};` : js``} ${value} = ${built};` : js``}`;
}

function emitItems(item: Node, { value, fail }: FieldNames, scope: Scope): Code {
  const [ok, loop, list, index, given, output, waits] = Array.from({ length: 7 }, scope.fresh);
  const inner = { ...scope, indices: [...scope.indices, index as Code] };
  return js`let ${ok} = true; const ${waits} = run?.replay?.waits, ${list} = ${scope.builds ? js`new Array(${value}.length)` : value};
    ${loop}: for (let ${index} = 0; ${index} < ${list}.length; ${index}++) {
      let ${given} = ${value}[${index}], ${output};
      ${emitField(item, given as Code, output as Code, inner, js`${ok} = false; if (run.stopsItems(${waits})) break ${loop};`)}
      ${scope.builds ? js`${list}[${index}] = ${output};` : js``}
    }
    if (!${ok}) ${fail}
    ${value} = ${list};`;
}

/** The code that stands for some steps of a parent, unless its children are left to the walk, as a record's are. */
export function unrollParent(
  node: Node,
  names: FieldNames,
  outer: Scope,
  redo: (at: number) => TakeOver,
): Map<Step, Code> | undefined {
  const { steps, holds } = node.field;
  const childrenAt = steps.findIndex(({ rule }) => rule === childrenRule);
  const childrenStep = steps[childrenAt] as Step;
  // Rules that follow the children read what those gave.
  const scope = { ...outer, builds: outer.builds || childrenAt < steps.length - 1 };
  const [first] = node.children;
  if (holds === 'items' && first) return new Map([[childrenStep, emitItems(first, names, scope)]]);
  if (holds !== 'keys' || node.children.some(({ key }) => key in Object.prototype)) return undefined;
  const kindAt = steps.findIndex(({ type }) => type === 'object');
  const children = node.children.map((child) => ({ node: child, value: scope.fresh(), output: scope.fresh() }));
  return new Map([
    [steps[kindAt] as Step, emitLoads(node, children, names, redo(kindAt))],
    [childrenStep, emitKeys(node, children, names, scope)],
  ]);
}
