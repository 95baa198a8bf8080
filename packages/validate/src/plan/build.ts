import { checkDefault } from '../engine/defaults.js';
import { mistake } from '../rules/arguments.js';
import type { Rule } from '../rules/definition.js';
import { sometimesRule } from '../rules/presence.js';
import { checksRule, formRule } from '../rules/root.js';
import type { Definition, Entry, Settings } from './definition.js';
import { type Place, planField } from './field.js';
import type { Field, Node, Plan } from './plan.js';
import { isIndex, resolveReferences } from './references.js';
import { checkScenes, hideOthers, pathsBelow } from './scenes.js';
import { type Token, tokenize, tokenOf } from './tokens.js';
import { growTree, located } from './tree.js';

const ROLES = { named: 0, item: 1, value: 2, whole: 3, single: 4 };
const CHILDREN = { none: 0, named: 1, wildcard: 2 };

/** A number for all that `planField` reads besides the rules. */
function placeNumber({ role, children, underWildcard, implied }: Place, settings: Settings): number {
  const { strict, skipOnEmpty, requiredByDefault, stopOnError } = settings;
  const flags =
    +underWildcard |
    (+implied << 1) |
    (+strict << 2) |
    (+skipOnEmpty << 3) |
    (+requiredByDefault << 4) |
    (+!stopOnError << 5);
  return flags | (CHILDREN[children] << 6) | (ROLES[role] << 8);
}

function placeOf({ parent, declared, wildcards, written }: Node, definition: Definition): Place {
  const children = declared ? (declared.has('*') ? 'wildcard' : 'named') : 'none';
  if (!parent && definition.entries)
    return { role: 'whole', children: declared ? children : 'named', underWildcard: false, implied: true };
  if (!parent)
    return { role: definition.delegates ? 'whole' : 'single', children, underWildcard: false, implied: false };
  const { holds } = parent.field;
  const role = holds === 'keys' ? 'named' : holds === 'items' ? 'item' : 'value';
  return { role, children, underWildcard: wildcards > 0, implied: written === undefined };
}

function tokensOf(rule: Rule | false | undefined): Token[] {
  return rule ? [tokenOf(rule)] : [];
}

function fieldOf(node: Node, entry: Entry | undefined, definition: Definition): Field {
  const { settings, vocabulary, only } = definition;
  const place = placeOf(node, definition);
  const rules = node.parent ? (node.written === undefined ? '' : entry?.rules) : (definition.value ?? '');
  const first = node.parent ? entry?.sometimes && sometimesRule : definition.readsForm && formRule;
  const last = node.parent ? undefined : definition.checks && checksRule(definition.checks);
  if (typeof rules === 'string' && !first && !last) {
    return vocabulary
      .fieldsAt(placeNumber(place, settings))
      .get(rules, () => planField(tokenize(rules, vocabulary), place, settings));
  }
  const tokens = tokenize(rules, vocabulary, only && pathsBelow(node, only));
  return planField([...tokensOf(first), ...tokens, ...tokensOf(last)], place, settings);
}

function checkKey({ key, parent }: Node): void {
  if (parent?.parent && isIndex(key) && !parent.field.declaresObject) {
    mistake(
      `"${key}" looks like the index of a list, whose items are written "*". If it is a key, declare its parent "object".`,
    );
  }
}

/** Settles all that a schema does, and throws `DefinitionError` for any mistake in it. */
export function buildPlan(definition: Definition): Plan {
  const { nodes, entryOf } = growTree(definition.entries ?? []);
  if (definition.only) hideOthers(nodes, definition.only);
  const plan: Plan = { definition, root: nodes[0], nodes, references: new Map() };
  let current = plan.root;
  try {
    for (let index = 0; index < nodes.length; index++) {
      current = nodes[index] as Node;
      checkKey(current);
      current.field = fieldOf(current, entryOf[index], definition);
    }
    for (current of nodes) if (current.field.fallback) checkDefault(current, plan);
  } catch (error) {
    throw located(error, current);
  }
  resolveReferences(plan);
  if (definition.settings.scenes) checkScenes(plan);
  return plan;
}
