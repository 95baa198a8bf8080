import { writeKey } from '@org/goutil/internal';
import type { Node } from '../plan/plan.js';
import { type Bag, type Form, isEmpty, isObject } from '../values/kinds.js';
import { splitFormKey } from './keys.js';

/** All that a form sent for one path. */
interface Sent {
  values: unknown[];
  /** A name ended in `[]`. */
  asList: boolean;
  below: Map<string, Sent> | undefined;
}

function nothingSent(): Sent {
  return { values: [], asList: false, below: undefined };
}

/** The nodes, and the roots of the schemas that they hand their value to. */
function withNested(nodes: readonly Node[]): Node[] {
  const all = new Set(nodes);
  for (const node of all) {
    if (all.size > 1000) break;
    for (const link of node.field.links) for (const { plan } of link.programs()) all.add(plan.root);
  }
  return [...all];
}

function childrenAt(nodes: readonly Node[], key: string): Node[] {
  return withNested(nodes.flatMap(({ declared }) => declared?.get(key) ?? declared?.get('*') ?? []));
}

/** Orders digits by value, however many there are. */
function byIndex([a]: [string, Sent], [b]: [string, Sent]): number {
  return a.length - b.length || (a < b ? -1 : 1);
}

function shapeBelow(below: Map<string, Sent>, nodes: readonly Node[], isRoot: boolean): unknown[] | Bag {
  const entries = [...below];
  const isKeyed = isRoot || nodes.some(({ field }) => field.declaresObject);
  if (!isKeyed && entries.every(([key]) => /^\d+$/.test(key))) {
    const items = childrenAt(nodes, '*');
    return entries.sort(byIndex).map(([, sent]) => shape(sent, items));
  }
  const object: Bag = {};
  for (const [key, sent] of entries) writeKey(object, key, shape(sent, childrenAt(nodes, key)));
  return object;
}

function shape({ values, asList, below }: Sent, nodes: readonly Node[]): unknown {
  const expectsList = nodes.some(({ field }) => field.expectsList);
  if (below) {
    const nested = shapeBelow(below, nodes, false);
    if (values.length === 0) return nested;
    // Sent both whole and in parts. Nothing is dropped: what comes of it fails the rule that it does not fit.
    if (Array.isArray(nested)) return [...nested, ...values];
    return expectsList ? nested : [nested, ...values];
  }
  const [first] = values;
  if (values.length > 1) return values;
  return (expectsList ? !isEmpty(first) : asList) ? values : first;
}

/** Nests the entries of a form as the schema at `node` expects them. */
export function nestForm(form: Form, node: Node): Bag {
  const nodes = withNested([node]);
  const root = nothingSent();
  for (const [name, value] of form) {
    const keys = nodes.some(({ declared }) => declared?.has(name)) ? [name] : splitFormKey(name);
    const asList = keys.length > 1 && keys.at(-1) === '';
    let sent = root;
    for (const key of asList ? keys.slice(0, -1) : keys) {
      sent.below ??= new Map();
      const next = sent.below.get(key) ?? nothingSent();
      sent.below.set(key, next);
      sent = next;
    }
    sent.values.push(value);
    sent.asList ||= asList;
  }
  return shapeBelow(root.below ?? new Map(), nodes, true) as Bag;
}

/** Reads a flat record as a form, where a list is a repeated key. Any other value is left for the schema to judge. */
export function nestRecord(record: unknown, node: Node): unknown {
  if (!isObject(record)) return record;
  const entries = Object.entries(record).flatMap(([name, value]): [string, unknown][] => {
    if (!Array.isArray(value)) return value === undefined ? [] : [[name, value]];
    return value.map((item) => [name, item]);
  });
  return nestForm(entries, node);
}
