import { DefinitionError } from '@org/goutil/internal/terminal';
import { CIRCULAR, type Entry, outline, titled, within } from './outline.js';
import { hanging, type ShowOptions, type Surface, surfaceOf } from './surface.js';

/** Options of `tree`. */
export interface TreeOptions<Node = unknown> extends ShowOptions {
  /** A heading, from which the branches hang. */
  title?: string | undefined;
  /** The text of a node. With `children`, it makes the data the root of a tree of nodes. */
  label?: ((node: Node) => unknown) | undefined;
  /** The nodes under a node. */
  children?: ((node: Node) => Iterable<Node> | null | undefined) | undefined;
}

interface Branch {
  label: string;
  children: Branch[];
}

const GUIDES = { fork: '├── ', last: '└── ', trunk: '│   ', none: '    ' };
const ASCII_GUIDES: typeof GUIDES = { fork: '|-- ', last: '`-- ', trunk: '|   ', none: '    ' };

function branchOfEntry({ key, text, children }: Entry, at: number): Branch {
  const [only] = children;
  // In ['a.ts', { lib: [...] }], lib stands beside a.ts.
  if (key === undefined && children.length === 1 && only?.key !== undefined) return branchOfEntry(only, at);
  const label = key === undefined ? text || `[${at}]` : key + (text && `: ${text}`);
  return { label, children: children.map(branchOfEntry) };
}

function branchOfNode<Node>(root: Node, { label, children }: TreeOptions<Node>, surface: Surface): Branch {
  if (!label || !children) throw new DefinitionError('tree needs both label and children, or neither.');
  const path = new Set<unknown>();
  const visit = (node: Node): Branch => {
    const text = surface.text(label(node));
    if (path.has(node)) return { label: `${text} ${CIRCULAR}`, children: [] };
    return { label: text, children: within(path, node, () => Array.from(children(node) ?? [], visit)) };
  };
  return visit(root);
}

/** Draws nested objects, maps and arrays as a tree, or nodes of any shape with `label` and `children`. */
export function tree<Node>(data: Node, options: TreeOptions<Node> = {}): string {
  const surface = surfaceOf(options);
  const guides = surface.unicode ? GUIDES : ASCII_GUIDES;
  const { dim } = surface.color;
  const lines: string[] = [];

  function draw(branches: readonly Branch[], prefix: string): void {
    for (const [at, { label, children }] of branches.entries()) {
      const isLast = at === branches.length - 1;
      const below = prefix + (isLast ? guides.none : guides.trunk);
      lines.push(hanging(dim(prefix + (isLast ? guides.last : guides.fork)), dim(below), label, surface));
      draw(children, below);
    }
  }

  if (options.label || options.children) {
    const root = branchOfNode(data, options, surface);
    lines.push(hanging('', '', root.label, surface));
    draw(root.children, '');
  } else draw(outline(data, surface).map(branchOfEntry), '');
  return titled(options.title, lines, surface);
}
