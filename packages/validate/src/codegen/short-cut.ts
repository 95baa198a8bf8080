// V8 inlines only small functions, and a call costs as much as checking a small object does. So a small schema gets a
// function in front that takes clean input as it is, and passes all else on to the full one.
import { childrenRule } from '../engine/children.js';
import type { Node } from '../plan/plan.js';
import { startsWithInk } from '../values/kinds.js';
import { type Code, join, js } from './code.js';
import { isAlwaysOutput, objectOf } from './parent.js';
import type { Scope } from './scope.js';

const MOST_FIELDS = 12;

interface Parts {
  variables: Code[];
  /** Statements that put each object's output in its variable, children first. */
  builds: Code[];
}

function isUnrolled(node: Node): boolean {
  const { field, children, parent } = node;
  const isFilledIn = !parent || isAlwaysOutput(node);
  return (
    field.holds === 'keys' &&
    field.steps.length === 2 &&
    field.steps[1]?.rule === childrenRule &&
    isFilledIn &&
    !children.some(({ key }) => key in Object.prototype)
  );
}

function leafTest({ field }: Node, value: Code): Code | undefined {
  const [first] = field.steps;
  const inlined = field.steps.flatMap(({ behaviour }) => behaviour.inline?.(value) ?? []);
  if (field.holds !== 'nothing' || field.gated || inlined.length < field.steps.length) return undefined;
  if (first?.type === 'string') inlined.splice(0, field.firstType ? 1 : 0, js`${startsWithInk}(${value})`);
  else if (first?.type !== 'int' && first?.type !== 'number' && first?.type !== 'bool') return undefined;
  const test = js`(${join(inlined, js`) && (`)})`;
  const isSkipped = field.whenEmpty === 'skip' && field.require.length === 0 && !field.fallback && !field.present;
  return isSkipped ? js`(${value} === undefined || ${test})` : test;
}

/** An expression that is true only if the value passes unchanged, but for its unknown keys. */
function cleanTest(node: Node, value: Code, scope: Scope, parts: Parts): Code | undefined {
  if (!isUnrolled(node)) return node.parent && leafTest(node, value);
  const children = node.children.map((child) => ({ node: child, output: scope.fresh() }));
  const tests = children.flatMap((child) => cleanTest(child.node, child.output, scope, parts) ?? []);
  if (tests.length < children.length) return undefined;

  parts.variables.push(...children.map(({ output }) => output));
  parts.builds.push(objectOf(children, node.parent ? value : js`data`, true));
  const loads = children.map((child) => js`${child.output} = ${value}[${child.node.key}], `);
  return join(
    [js`typeof ${value} === 'object' && ${value} !== null && (${join(loads)} isPlain(${value}))`, ...tests],
    js` && `,
  );
}

/** The function `full`, behind a short cut if the plan is small and simple enough for one. */
export function withShortCut(full: Code, scope: Scope): Code {
  const { root, nodes, definition } = scope.plan;
  const parts: Parts = { variables: [js`data`], builds: [] };
  const test =
    nodes.length <= MOST_FIELDS + 1 &&
    definition.settings.unknown === 'strip' &&
    cleanTest(root, js`input`, scope, parts);
  if (!test) return full;
  const notInherited = nodes.slice(1).map(({ key }) => js` && shared[${key}] === undefined`);
  return js`(() => {
    const full = ${full}, shared = Object.prototype;
    const isPlain = (value) => Object.getPrototypeOf(value) === shared;
    const inheritsNothing = () => true${join(notInherited)};
    return (input, options, run) => {
      var ${join(parts.variables, js`, `)};
      if (!(${test} && inheritsNothing())) return full(input, options, run);
      ${scope.verdictOnly ? js`return true;` : js`${join(parts.builds)} return { ok: true, data };`}
    };
  })()`;
}
