import { DefinitionError, splitPath } from '@org/goutil/internal';
import type { Entry } from './definition.js';
import type { Field, Node } from './plan.js';

let nodesMade = 0;

function nodeUnder(parent: Node | undefined, key: string): Node {
  return {
    id: nodesMade++,
    key,
    keys: parent ? [...parent.keys, key] : [],
    parent,
    wildcards: (parent?.wildcards ?? 0) + (key === '*' ? 1 : 0),
    written: undefined,
    // Planned once the whole tree is known, since a field's plan depends on its children.
    field: undefined as unknown as Field,
    declared: undefined,
    children: [],
    hidden: false,
    wordings: undefined,
    lastWording: undefined,
  };
}

/** A node's path as it would be written in the rules. */
export function nameOf(node: Node): string {
  return node.written ?? (node.keys.map((key) => key.replaceAll('.', '\\.')).join('.') || 'input');
}

/** The error, with the field of the node named if it is a `DefinitionError`. */
export function located(error: unknown, node: Node): unknown {
  if (!(error instanceof DefinitionError) || error.option !== undefined) return error;
  const field = nameOf(node);
  return new DefinitionError(`Field "${field}": ${error.message}`, { field });
}

function childOf(parent: Node, key: string, nodes: Node[], written: string): Node {
  parent.declared ??= new Map();
  const known = parent.declared.get(key);
  if (known) return known;
  const refuse = (cause: string): never => {
    throw new DefinitionError(`Field "${written}": ${cause}`, { field: written });
  };
  if (key === '') refuse('A path cannot have an empty key. A dot inside a key is written "\\.".');
  if (parent.children.length > 0 && (key === '*' || parent.declared.has('*')))
    refuse('"*" cannot stand beside a named sibling.');
  const child = nodeUnder(parent, key);
  parent.declared.set(key, child);
  parent.children.push(child);
  nodes.push(child);
  return child;
}

const MOST_KEYS = 100;

/** The nodes for the keys of a schema, the root first and parents before their children, each with its entry. */
export function growTree(entries: readonly Entry[]): { nodes: [Node, ...Node[]]; entryOf: (Entry | undefined)[] } {
  const root = nodeUnder(undefined, '');
  const nodes: [Node, ...Node[]] = [root];
  const entryOf: (Entry | undefined)[] = [undefined];
  for (const entry of entries) {
    const keys = splitPath(entry.key);
    if (keys.length > MOST_KEYS)
      throw new DefinitionError(`Field "${entry.key}": A path has at most ${MOST_KEYS} keys.`, { field: entry.key });
    let node = root;
    for (const key of keys) node = childOf(node, key, nodes, entry.key);
    if (entry.rules !== undefined) node.written = entry.key;
    // The nodes of one tree are numbered in a row.
    entryOf[node.id - root.id] = entry;
  }
  return { nodes, entryOf };
}
