import { childrenRule, confirmationKey } from '../engine/children.js';
import type { Node, Step } from '../plan/plan.js';
import { isListType, isNumberType, type ValueType } from '../values/types.js';
import { either, type Keywords } from './keywords.js';
import { childKeywords, isCertain, ofType, type Writer } from './writer.js';

const TEXT = { type: 'string' };
const BLANK = { type: 'string', pattern: '^\\s*$' };
const NULL = { type: 'null' };
/** How OpenAPI describes an upload. No JSON value passes a file rule, so this is never too strict. */
const UPLOAD = { type: 'string', format: 'binary' };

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

/** Whether a step is a filter that changes even a value that has its type already. */
function rewrites({ rule, type }: Step): boolean {
  const keepsOwnType = isNumberType(type) || type === 'bool' || (rule.trait === 'makesList' && type === 'array');
  return rule.role === 'filter' && !keepsOwnType;
}

/** What `strings` and `ints` take as items. */
function itemKeywords({ type, strict }: Step): Keywords[] {
  if (type === 'strings') return [{ items: TEXT }];
  return type === 'ints' ? [{ items: either([{ type: 'integer' }, ...(strict ? [] : [TEXT])]) }] : [];
}

/** The values that are not empty. Keywords count only for as long as the rules see the value as it was given. */
function describeValues(node: Node, writer: Writer): Keywords[] {
  const converted: Keywords[] = [];
  const sets: Keywords[] = [];
  const endWith = (schema: Keywords): Keywords[] => [schema, ...converted];
  const endAs = (type: ValueType): Keywords[] => endWith(ofType(type === 'bigint' ? 'int' : type, sets));
  let type: ValueType = 'unknown';
  for (const step of node.field.steps) {
    const { rule, behaviour, kind } = step;
    if (rule.trait === 'readsForm') return [{}];
    if (rule.type === 'file') return [UPLOAD];
    if (behaviour.link) return endWith(writer.linked(behaviour.link));
    if (kind === 'task' && rule.role === 'filter') return endAs(type);
    if (rule === childrenRule) {
      sets.push(childKeywords(node, writer, (child) => isCertain(child, mustBeGiven), otherKeys(node, writer)));
      // Defaults and stripping change the number of keys.
      if (type === 'object') return endAs(type);
    }
    if (kind === 'convert') {
      if (rule.name === 'in') return endWith({ enum: [...new Set(step.args.flatMap(spellings))] });
      converted.push(...convertedBy(step));
      if (rewrites(step)) return endAs(isListType(step.type) ? 'array' : 'string');
      sets.push(...itemKeywords(step));
      // The children see the converted items.
      if (step.type === 'ints' && !step.strict && node.children.length > 0) return endAs('array');
    }
    type = step.type;
    if (behaviour.keywords) sets.push(behaviour.keywords);
  }
  return endAs(type);
}

/** Whether an empty value passes for want of any rule to judge it. */
function skipsEmpty({ field, children }: Node): boolean {
  if (field.whenEmpty !== 'descend') return field.whenEmpty === 'skip';
  return field.holds !== 'keys' || !children.some((child) => isCertain(child, mustBeGiven));
}

function takesBlank(node: Node): boolean {
  const { prohibit, filled, fallback, required, nullable } = node.field;
  if (prohibit.length > 0) return true;
  if (filled) return false;
  return fallback !== undefined || (!required && (nullable || skipsEmpty(node)));
}

/** What a field takes as JSON. */
export function describeInput(node: Node, writer: Writer): Keywords {
  const { exclude, nullable, filled } = node.field;
  if (exclude.length > 0) return {};
  const values = describeValues(node, writer);
  if (takesBlank(node)) return either([...values, BLANK, NULL]);
  return either(nullable && !filled ? [...values, NULL] : values);
}
