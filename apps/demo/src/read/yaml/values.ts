import { isAlias, isScalar, isSeq, type Node, type Scalar, type YAMLMap } from 'yaml';
import { isMap } from '../../is-map.js';
import { refusalAt } from '../../refusal.js';
import { quoted } from '../../wording.js';
import { DEEPEST_NESTING, LONGEST_YAML } from '../limits.js';
import { exactNumber } from '../numbers.js';
import type { YamlFile } from './documents.js';

/** How many characters aliases may repeat in one file. A few lines of them can otherwise stand for gigabytes. */
const MOST_REPEATED = 16 * LONGEST_YAML;

/** A number with leading zeros stays text, since it is far more often a postcode than a count. */
function scalarValue({ value, source = '' }: Scalar): unknown {
  if (typeof value !== 'number') return value;
  return /^(?:\+|-?0\d)/.test(source) ? source : exactNumber(source, value);
}

/** Makes a function that turns a file's nodes, taken in order, into plain values. */
export function valueReader({ file, lineOf }: YamlFile): (node: Node) => unknown {
  const anchors = new Map<string, { value: unknown; size: number; height: number }>();
  let size = 0;
  let deepest = 0;

  const refuse = (node: Node, message: string): never => {
    throw refusalAt(file, lineOf(node), message);
  };

  const readMap = (map: YAMLMap, depth: number): unknown => {
    const entries = new Map<string, unknown>();
    let merged: unknown[] = [];
    for (const pair of map.items) {
      const keyNode = pair.key as Scalar<string>;
      const key = read(keyNode, depth) as string;
      const value = read(pair.value as Node | null, depth);
      if (key === '<<' && keyNode.type === 'PLAIN' && [value].flat().every(isMap)) merged = [...merged, value].flat();
      else if (entries.has(key)) refuse(keyNode, `The key ${quoted(key)} is given twice. Remove one.`);
      else entries.set(key, value);
    }
    return Object.fromEntries([...merged.reverse().flatMap((base) => Object.entries(base as object)), ...entries]);
  };

  const readAlias = (node: Node, name: string, depth: number): unknown => {
    const anchor =
      anchors.get(name) ?? refuse(node, `"*${name}" refers to no anchor. If it is text, put it in quotes.`);
    size += anchor.size;
    deepest = Math.max(deepest, depth + anchor.height);
    if (size > MOST_REPEATED) refuse(node, 'The aliases up to here repeat more data than the limit allows.');
    return anchor.value;
  };

  const read = (node: Node | null, depth: number): unknown => {
    if (node === null) return null;
    const [sizeBefore, deepestBefore] = [size, deepest];
    size += 8 + (isScalar(node) ? (node.source?.length ?? 0) : 0);
    deepest = depth;
    let value: unknown;
    if (depth <= DEEPEST_NESTING) {
      if (isAlias(node)) value = readAlias(node, node.source, depth);
      else if (isScalar(node)) value = scalarValue(node);
      else if (isSeq(node)) value = node.items.map((item) => read(item as Node, depth + 1));
      else value = readMap(node, depth + 1);
    }
    if (deepest > DEEPEST_NESTING) refuse(node, `This is nested deeper than the limit of ${DEEPEST_NESTING}.`);
    if (node.anchor) anchors.set(node.anchor, { value, size: size - sizeBefore, height: deepest - depth });
    deepest = Math.max(deepest, deepestBefore);
    return value;
  };

  return (node) => read(node, 0);
}
