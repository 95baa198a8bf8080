import { childrenRule } from '../engine/children.js';
import type { Node } from '../plan/plan.js';
import { isVacant } from '../values/kinds.js';
import type { ValueType } from '../values/types.js';
import { either, type Keywords } from './keywords.js';
import { childKeywords, isCertain, ofType, type Writer } from './writer.js';

function isOutput({ field }: Node): boolean {
  const { fallback, steps } = field;
  // A nested schema or a custom filter may make nothing of a default.
  const keepsDefault =
    fallback && !(steps.some(({ kind, mayEmpty }) => kind === 'task' && mayEmpty) && isVacant(fallback.make()));
  return field.required || Boolean(keepsDefault);
}

/** What a field gives: the keywords of the rules that have judged the value since it last changed. */
export function describeOutput(node: Node, writer: Writer): Keywords {
  const { field } = node;
  let type: ValueType = 'unknown';
  let sets: Keywords[] = [];
  let children: Keywords | undefined;
  let nested: Keywords | undefined;
  for (const step of field.steps) {
    const { rule, behaviour } = step;
    if (rule.role === 'filter' || (step.kind === 'convert' && (step.type !== type || type === 'unknown'))) {
      sets = [];
      nested = behaviour.link && writer.linked(behaviour.link);
      if (rule.trait !== 'keepsItems') children = undefined;
    }
    if (step.kind === 'convert' && step.type === 'ints' && rule.trait !== 'keepsItems') children = undefined;
    type = step.type;
    if (behaviour.keywords) sets.push(behaviour.keywords);
    if (rule === childrenRule) {
      const keepsUnknown = writer.plan.definition.settings.unknown === 'keep';
      children = childKeywords(node, writer, (child) => isCertain(child, isOutput), keepsUnknown ? 'any' : []);
      // Sizes were judged before the children were cleaned.
      sets = [];
    }
  }
  const items =
    type === 'strings' ? { items: { type: 'string' } } : type === 'ints' ? { items: { type: 'integer' } } : {};
  const own = ofType(type, [children ?? items, ...sets]);
  const schema = nested ? (sets.length > 0 ? { allOf: [nested, own] } : nested) : own;
  return either([schema, ...(field.nullable ? [{ type: 'null' }] : [])]);
}
