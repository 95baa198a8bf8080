import type { Link, Node, Plan } from '../plan/plan.js';
import type { ValueType } from '../values/types.js';
import { combine, either, type Keywords } from './keywords.js';

/** Writes one side of one plan. */
export interface Writer {
  plan: Plan;
  /** The schema of a node, with its annotations. */
  field(node: Node): Keywords;
  /** The schemas that a link leads to. */
  linked(link: Link): Keywords;
}

const JSON_TYPES: Partial<Record<ValueType, string[]>> = {
  string: ['string'],
  int: ['integer'],
  number: ['number'],
  numeric: ['number', 'string'],
  bool: ['boolean'],
  array: ['array'],
  strings: ['array'],
  ints: ['array'],
  object: ['object'],
};

/** The values of a type for which the keywords hold. A type that JSON lacks is not described. */
export function ofType(type: ValueType, sets: readonly Keywords[]): Keywords {
  const types = JSON_TYPES[type];
  if (types) return either(types.map((each) => combine(each, sets)));
  return type === 'unknown' ? combine(undefined, sets) : {};
}

/** The keywords for a parent's children. `others` are the further keys that it may have. */
export function childKeywords(
  node: Node,
  writer: Writer,
  isRequired: (child: Node) => boolean,
  others: readonly string[] | 'any',
): Keywords {
  const { holds } = node.field;
  const [item] = node.children;
  if (holds !== 'keys')
    return { [holds === 'items' ? 'items' : 'additionalProperties']: item ? writer.field(item) : {} };
  const required = node.children.filter(isRequired).map(({ key }) => key);
  const properties = node.children.map((child) => [child.key, writer.field(child)]);
  return {
    properties: Object.fromEntries([
      ...properties,
      ...(others === 'any'
        ? []
        : others.filter((key) => !node.children.some((child) => child.key === key)).map((key) => [key, {}])),
    ]),
    ...(required.length > 0 && { required }),
    ...(others !== 'any' && { additionalProperties: false }),
  };
}

/** Whether a field is there whatever the others hold: for its own sake, or as the implied parent of one that is. */
export function isCertain(node: Node, byItself: (node: Node) => boolean): boolean {
  const { gated, sometimes, whenEmpty, holds } = node.field;
  if (gated || sometimes) return false;
  return whenEmpty === 'descend'
    ? holds === 'keys' && node.children.some((child) => isCertain(child, byItself))
    : byItself(node);
}
