import { toStr } from '@org/goutil/internal';
import { defaultOutput } from '../engine/defaults.js';
import { rowForField, tableOf } from '../messages/table.js';
import type { Node, Plan } from '../plan/plan.js';
import { mistake } from '../rules/arguments.js';
import { describeInput } from './input.js';
import { either, type Keywords } from './keywords.js';
import { toOpenApi } from './open-api.js';
import { describeOutput } from './output.js';
import type { Writer } from './writer.js';

/** What `toJSONSchema()` writes. */
export interface JsonSchemaOptions {
  /** The dialect. By default draft 2020-12. */
  target?: 'draft-2020-12' | 'draft-07' | 'openapi-3.0' | undefined;
  /** Whether to describe what the schema gives (the default) or what it takes. */
  io?: 'input' | 'output' | undefined;
}

const DIALECTS = {
  'draft-2020-12': 'https://json-schema.org/draft/2020-12/schema',
  'draft-07': 'http://json-schema.org/draft-07/schema#',
  'openapi-3.0': undefined,
};

// A function that builds a new schema each time it recurses would have no end.
const MOST_DEFINITIONS = 64;

function isJson(value: unknown): boolean {
  if (typeof value !== 'object') return typeof value !== 'bigint' && toStr(value) !== undefined;
  return (
    value === null || ((Array.isArray(value) || value.constructor === Object) && Object.values(value).every(isJson))
  );
}

function annotations(node: Node, plan: Plan): Keywords {
  const title =
    node.written === undefined
      ? undefined
      : rowForField(tableOf(plan.definition.settings.labels, 'labels'), node.keys)?.text;
  const fallback = node.field.fallback && defaultOutput(node, plan);
  return { ...(title && { title }), ...(isJson(fallback) && { default: fallback }) };
}

/** A JSON Schema that is never stricter than the plan. */
export function exportJsonSchema(
  root: Plan,
  { target = 'draft-2020-12', io = 'output' }: JsonSchemaOptions = {},
): Keywords {
  if (!Object.hasOwn(DIALECTS, target))
    mistake(`The target must be one of ${Object.keys(DIALECTS).join(', ')}, not "${target}".`);
  if (io !== 'input' && io !== 'output') mistake(`The io must be "input" or "output", not "${io}".`);
  const describe = io === 'input' ? describeInput : describeOutput;
  const home = target === 'draft-2020-12' ? '$defs' : 'definitions';
  const names = new Map<Plan, string>();
  const definitions: Keywords = {};

  const whole = (plan: Plan): Keywords => {
    const writer: Writer = {
      plan,
      field(node) {
        const [schema, notes] = [describe(node, writer), annotations(node, plan)];
        // Before draft 2019-09, keywords beside $ref are ignored.
        return { ...(schema.$ref && Object.keys(notes).length > 0 ? { allOf: [schema] } : schema), ...notes };
      },
      linked: (link) =>
        either(link.programs().map((program) => (link.lazy ? reference(program.plan) : whole(program.plan)))),
    };
    return writer.field(plan.root);
  };

  const reference = (plan: Plan): Keywords => {
    if (plan === root) return { $ref: '#' };
    if (!names.has(plan)) {
      if (names.size >= MOST_DEFINITIONS) return {};
      const name = `schema${names.size + 1}`;
      names.set(plan, name);
      definitions[name] = whole(plan);
    }
    return { $ref: `#/${home}/${names.get(plan)}` };
  };

  const schema = whole(root);
  const body = names.size > 0 ? { ...(schema.$ref ? { allOf: [schema] } : schema), [home]: definitions } : schema;
  // The copy shares nothing with the plan, and has no undefined members.
  return JSON.parse(
    JSON.stringify(target === 'openapi-3.0' ? toOpenApi(body) : { $schema: DIALECTS[target], ...body }),
  );
}
