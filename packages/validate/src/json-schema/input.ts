import { childrenRule, confirmationKey } from '../engine/children.js';
import type { Node, Step } from '../plan/plan.js';
import { isListType, isNumberType, type ValueType } from '../values/types.js';
import { either, type Keywords } from './keywords.js';
import { childKeywords, isCertain, ofType, type Writer } from './writer.js';

const TEXT = { type: 'string' };

function mustBeGiven({ field }: Node): boolean {
  const isAnswer = field.steps.some(({ kind, behaviour }) => kind === 'convert' && behaviour.runsOnEmpty);
  return field.present !== undefined || ((field.required || isAnswer) && !field.fallback);
}

function otherKeys(node: Node, { plan }: Writer): string[] | 'any' {
  if (plan.definition.settings.unknown !== 'reject') return 'any';
  return [...(node.declared?.values() ?? [])].flatMap((child) =>
    child.field.confirmed ? [child.key, confirmationKey(child)] : [child.key],
  );
}

/** The other JSON values that a step turns into one of its type. */
function convertedBy({ type, strict, rule }: Step): Keywords[] {
  if (strict) return [];
  if (rule.trait === 'makesList') return [{ not: { type: 'array' } }];
  if (rule.role === 'filter' && rule.messageKey === 'scalar') return [{ type: 'number' }, { type: 'boolean' }];
  return type === 'bool' ? [TEXT, { type: 'integer', enum: [0, 1] }] : isNumberType(type) ? [TEXT] : [];
}

/** All the scalars that a listed value is the text of. */
function spellings(listed: unknown): unknown[] {
  const text = String(listed);
  return [text, Number(text), text === 'true'].filter(
    (each) => String(each) === text && (typeof each !== 'number' || Number.isFinite(each)),
  );
}

/** The values that are not empty. Keywords count only for as long as the rules see the value as it was given. */
function describeValues(node: Node, writer: Writer): Keywords[] {
  const alternatives: Keywords[] = [];
  const sets: Keywords[] = [];
  let type: ValueType = 'unknown';
  const last = (schema = ofType(type === 'bigint' ? 'int' : type, sets)): Keywords[] => [schema, ...alternatives];
  for (const step of node.field.steps) {
    const { rule, behaviour } = step;
    if (rule.trait === 'readsForm') return [{}];
    if (behaviour.link) return last(writer.linked(behaviour.link));
    if (rule === childrenRule) {
      sets.push(childKeywords(node, writer, (child) => isCertain(child, mustBeGiven), otherKeys(node, writer)));
      // Defaults and stripping change the number of keys.
      if (type === 'object') return last();
    }
    if (step.kind === 'task' && rule.role === 'filter') return last();
    if (step.kind === 'convert') {
      if (rule.name === 'in') return last({ enum: [...new Set(step.args.flatMap(spellings))] });
      alternatives.push(...convertedBy(step));
      // These filters change even a value that has their type already.
      if (
        rule.role === 'filter' &&
        !isNumberType(step.type) &&
        step.type !== 'bool' &&
        !(rule.trait === 'makesList' && step.type === 'array')
      ) {
        type = isListType(step.type) ? 'array' : 'string';
        return last();
      }
      if (step.type === 'strings') sets.push({ items: TEXT });
      if (step.type === 'ints') sets.push({ items: either([{ type: 'integer' }, ...(step.strict ? [] : [TEXT])]) });
      // The children see the converted items.
      if (step.type === 'ints' && !step.strict && node.children.length > 0) return last(ofType('array', sets));
    }
    type = step.type;
    if (behaviour.keywords) sets.push(behaviour.keywords);
  }
  return last();
}

/** What a field takes as JSON. */
export function describeInput(node: Node, writer: Writer): Keywords {
  const { field } = node;
  if (field.exclude.length > 0) return {};
  const skips =
    field.whenEmpty === 'skip' ||
    (field.whenEmpty === 'descend' &&
      !node.children.some((child) => field.holds === 'keys' && isCertain(child, mustBeGiven)));
  const isProhibitable = field.prohibit.length > 0;
  const takesBlank =
    isProhibitable ||
    (!field.filled && (field.fallback !== undefined || (!field.required && (skips || field.nullable))));
  const takesNull = takesBlank || (field.nullable && !field.filled);
  return either([
    ...describeValues(node, writer),
    ...(takesBlank ? [{ ...TEXT, pattern: '^\\s*$' }] : []),
    ...(takesNull ? [{ type: 'null' }] : []),
  ]);
}
