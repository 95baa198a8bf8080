import { didYouMean, splitPath } from '@org/goutil/internal';
import { mistake } from '../rules/arguments.js';
import type { Field, Node, Plan, Reference } from './plan.js';
import { about } from './tokens.js';
import { located, nameOf } from './tree.js';

export function isIndex(key: string): boolean {
  return /^\d+$/.test(key);
}

/** The child that a key leads to. With `concrete`, an index or a record's key leads to `*`. */
export function childAt(node: Node, key: string, concrete = true): Node | undefined {
  const { holds } = node.field;
  return node.declared?.get(concrete && (holds === 'values' || (holds === 'items' && isIndex(key))) ? '*' : key);
}

/** Follows a path as far as this tree goes. */
function follow(root: Node, keys: readonly string[], concrete: boolean): Node {
  let node = root;
  for (const key of keys) {
    const child = childAt(node, key, concrete);
    if (!child) break;
    node = child;
  }
  return node;
}

/** The field at a path, which may lead into a nested schema. */
export function declaredField(root: Node, keys: readonly string[], concrete: boolean): Field | undefined {
  const node = follow(root, keys, concrete);
  if (node.keys.length === keys.length) return node.field;
  const [link] = node.field.links;
  const programs = link && !link.lazy ? link.programs() : [];
  const nested = programs.length === 1 ? programs[0]?.plan.root : undefined;
  return nested && declaredField(nested, keys.slice(node.keys.length), concrete);
}

export function declaredNames(nodes: readonly Node[]): string[] {
  return nodes.slice(1).map(nameOf);
}

function resolve(path: string, from: Node, { root, nodes, definition }: Plan): Reference {
  const keys = splitPath(path);
  if (keys.filter((key) => key === '*').length > from.wildcards) mistake(`"${path}" has more "*" than this field.`);
  const field = declaredField(root, keys, true);
  if (!field && !definition.looseReferences) {
    mistake(
      `There is no field "${path}".${didYouMean(path, declaredNames(nodes)) || ' Declare it as "safe" if it has no rules.'}`,
    );
  }
  return { keys, node: follow(root, keys, true), field };
}

function contains(outer: Node, inner: Node | undefined): boolean {
  return inner !== undefined && (inner === outer || contains(outer, inner.parent));
}

/** To know a field's value, it must be known whether it, a parent or a child is excluded. That may not go in a circle. */
function checkExclusions(nodes: readonly Node[], references: Map<string, Reference>): void {
  const excludable = nodes.filter(({ field }) => field.exclude.length > 0);
  const state = new Map<Node, 'open' | 'done'>();
  const visit = (node: Node): void => {
    state.set(node, 'open');
    for (const condition of node.field.exclude) {
      const { node: target, field } = references.get(condition.references[0] as string) as Reference;
      for (const next of excludable.filter((other) => contains(other, target) || (field && contains(target, other)))) {
        if (state.get(next) === 'open') {
          try {
            about(condition, () =>
              mistake(`It forms a cycle: whether "${nameOf(next)}" is excluded would depend on itself.`),
            );
          } catch (error) {
            throw located(error, node);
          }
        }
        if (!state.has(next)) visit(next);
      }
    }
    state.set(node, 'done');
  };
  for (const node of excludable) if (!state.has(node)) visit(node);
}

/** Resolves every reference of the plan, and refuses those that cannot work. */
export function resolveReferences(plan: Plan): void {
  const { references } = plan;
  for (const node of plan.nodes) {
    for (const use of node.field.referrers) {
      try {
        for (const path of use.references)
          references.set(
            path,
            about(use, () => resolve(path, node, plan)),
          );
      } catch (error) {
        throw located(error, node);
      }
    }
  }
  if (references.size > 0) checkExclusions(plan.nodes, references);
}
