import { DefinitionError, didYouMean, splitPath } from '@org/goutil/internal';
import type { Definition } from './definition.js';
import type { Node, Plan } from './plan.js';
import { declaredField, declaredNames } from './references.js';

type Paths = NonNullable<Definition['only']>;

export function startsWith(keys: readonly string[], start: readonly string[]): boolean {
  return start.length <= keys.length && start.every((key, index) => key === keys[index]);
}

/** Hides every node but the paths of a scene, their parents and all below them. */
export function hideOthers(nodes: readonly Node[], only: Paths): void {
  for (const node of nodes.slice(1))
    node.hidden = !only.some((path) => startsWith(path, node.keys) || startsWith(node.keys, path));
  for (const node of nodes) node.children = node.children.filter((child) => !child.hidden);
}

/** What a scene asks of the schema that a leaf nests, unless it takes the leaf whole. */
export function pathsBelow(node: Node, only: Paths): Paths | undefined {
  if (node.hidden || node.declared || only.some((path) => startsWith(node.keys, path))) return undefined;
  return only.filter((path) => startsWith(path, node.keys)).map((path) => path.slice(node.keys.length));
}

export function checkScenes({ definition, root, nodes }: Plan): void {
  for (const [name, paths] of Object.entries(definition.settings.scenes ?? {})) {
    const refuse = (cause: string): never => {
      throw new DefinitionError(`Scene "${name}": ${cause}`, { option: 'scenes' });
    };
    if (!Array.isArray(paths) || !paths.every((path) => typeof path === 'string'))
      refuse('It must be a list of paths.');
    for (const path of paths) {
      if (!declaredField(root, splitPath(path), false))
        refuse(`There is no field "${path}".${didYouMean(path, declaredNames(nodes))}`);
    }
  }
}
