import { splitPath, toStr } from '@org/goutil';
import { buildSchema, type Definition } from './definition.js';
import type { Field } from './field.js';

/** The part of JSON Schema that says what a field is. */
interface Keywords {
  type?: string | string[];
  anyOf?: Keywords[];
  allOf?: Keywords[];
  not?: Keywords;
  properties?: Record<string, Keywords>;
  required?: string[];
  items?: Keywords;
  enum?: unknown[];
  format?: string;
  title?: string;
  default?: unknown;
}

/** One field in three schemas: what it takes, what it gives, and what the scene at hand takes. */
type Views = Record<'input' | 'output' | 'scene', Keywords | undefined>;

/** By JSON type, the most telling first: a number field also takes text. */
const KINDS = {
  integer: 'integer',
  number: 'number',
  boolean: 'boolean',
  array: 'list',
  object: 'object',
  string: 'text',
} as const;
/** JSON Schema has no words for these, so they are looked for in the rules. */
const FILE_RULE = /(?:^|\|)\s*(?:is)?(?:file|image|(?:in)?mime\w*|ext|maxsize|minsize)\s*(?:[:|]|$)/i;
const BOUND = /(?:^|\|)\s*(?:min|max|between|size)\s*:/i;
const STRING = /(?:^|\|)\s*(?:is)?str(?:ing)?\s*(?:[:|]|$)/i;
const CONFIRMED = /(?:^|\|)\s*confirmed\s*(?:\||$)/i;

function branches(keywords: Keywords | undefined): Keywords[] {
  return keywords ? [keywords, ...(keywords.anyOf ?? keywords.allOf ?? []).flatMap(branches)] : [];
}

function find<Name extends keyof Keywords>(keywords: Keywords | undefined, name: Name): Keywords[Name] {
  return branches(keywords).find((branch) => branch[name] !== undefined)?.[name];
}

function kindOf(keywords: Keywords | undefined): Field['kind'] | undefined {
  const types = branches(keywords).flatMap((branch) => branch.type ?? []);
  if (types.includes('number') && types.includes('string')) return 'numeric';
  return Object.entries(KINDS).find(([type]) => types.includes(type))?.[1];
}

function step({ input, output, scene }: Views, into: (keywords: Keywords | undefined) => Keywords | undefined): Views {
  return { input: into(input), output: into(output), scene: into(scene) };
}

/** The fields of a rules file, in its order. */
export function describeFields(definition: Definition, scene?: string): Field[] {
  const written = new Map(
    Object.entries(definition.rules).map(([key, rules]) => [JSON.stringify(splitPath(key)), [rules].flat().join('|')]),
  );
  const has = (rule: RegExp, path: string[]): boolean =>
    rule.test(written.get(JSON.stringify(path))?.replaceAll('_', '') ?? '');

  function describe(path: string[], views: Views, required: boolean): Field {
    const { input, output } = views;
    const items = step(views, (keywords) => find(keywords, 'items'));
    const untyped = kindOf(input) === 'integer' ? 'integer' : has(FILE_RULE, path) ? 'file' : 'any';
    const kind = kindOf(output) ?? untyped;
    return {
      key: path.at(-1) as string,
      path,
      label: input?.title,
      kind,
      required,
      checked: views.scene !== undefined,
      splitsText: find(input, 'not') !== undefined || (kindOf(output) === 'list' && kindOf(input) === 'text'),
      hasVagueBound: (kind === 'any' || kind === 'text') && has(BOUND, path) && !has(STRING, path),
      choices: find(output, 'enum')
        ?.filter((choice) => choice !== null)
        .map(String),
      format: find(output, 'format'),
      preset: toStr(output?.default),
      children: childrenOf(path, views),
      item: items.output && describe([...path, '*'], items, false),
    };
  }

  function childrenOf(parent: string[], views: Views): Field[] {
    const properties = step(views, (keywords) => find(keywords, 'properties'));
    const required = new Set(find(views.scene, 'required'));
    // The output of an excluded field is not described, and neither is the input of what a filter has split.
    const declared = Object.keys({ ...properties.output, ...properties.input });
    const fields = declared.map((key) => {
      const own = step(properties, (map) =>
        map && Object.hasOwn(map, key) ? (map as Record<string, Keywords>)[key] : undefined,
      );
      return describe([...parent, key], own, required.has(key));
    });
    return fields.flatMap((field) => {
      const key = `${field.key}_confirmation`;
      if (!has(CONFIRMED, field.path) || declared.includes(key)) return field;
      return [field, { ...field, key, path: [...parent, key], label: undefined }];
    });
  }

  const whole = buildSchema(definition);
  return childrenOf([], {
    input: whole.toJSONSchema({ io: 'input' }),
    output: whole.toJSONSchema(),
    scene: buildSchema(definition, { scene }).toJSONSchema({ io: 'input' }),
  });
}
