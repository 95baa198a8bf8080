import { linesWithin, type Surface } from './surface.js';

/** One entry of nested data. */
export interface Entry {
  /** Missing for an item of an array or a set. */
  key: string | undefined;
  /** The value's text. It is empty for a value that has children. */
  text: string;
  children: Entry[];
}

const DEEPEST = 500;

/** Runs `visit` with a node on the path, so that what lies under it can tell a cycle. */
export function within<Result>(path: Set<unknown>, node: unknown, visit: () => Result): Result {
  if (path.size >= DEEPEST) throw new RangeError(`The data is nested more than ${DEEPEST} levels deep.`);
  path.add(node);
  const result = visit();
  path.delete(node);
  return result;
}

export const CIRCULAR = '[Circular]';

type Member = [key: string | undefined, value: unknown];

/** The members of a collection, or `undefined` for a value that is shown as text. */
function membersOf(value: unknown, surface: Surface): Member[] | undefined {
  if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value)) return undefined;
  if (value instanceof Map) return Array.from(value, ([key, member]) => [surface.text(key), member]);
  if (Symbol.iterator in value) return Array.from(value as Iterable<unknown>, (member) => [undefined, member]);
  // Dates, errors, URLs and their like keep nothing in their properties.
  if (Object.prototype.toString.call(value) !== '[object Object]') return undefined;
  return Object.entries(value).map(([key, member]) => [surface.text(key), member]);
}

function entryOf([key, value]: Member, surface: Surface, path: Set<unknown>): Entry {
  if (path.has(value)) return { key, text: CIRCULAR, children: [] };
  const members = membersOf(value, surface);
  if (!members) return { key, text: surface.text(value), children: [] };
  return { key, text: '', children: within(path, value, () => members.map((each) => entryOf(each, surface, path))) };
}

/** The entries of objects, maps, arrays and sets, at any depth. A lone value is one entry. */
export function outline(data: unknown, surface: Surface): Entry[] {
  const root = entryOf([undefined, data], surface, new Set());
  return root.text === '' ? root.children : [root];
}

/** The lines under an optional title. */
export function titled(title: string | undefined, lines: readonly string[], surface: Surface): string {
  const heading = title ? linesWithin(surface.color.bold(surface.text(title)), surface.maxWidth) : [];
  return [...heading, ...lines].join('\n');
}
