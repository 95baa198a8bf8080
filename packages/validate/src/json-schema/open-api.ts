import type { Keywords } from './keywords.js';

function mapValues(schemas: unknown): Keywords {
  return Object.fromEntries(
    Object.entries(schemas as Record<string, Keywords>).map(([key, schema]) => [key, toOpenApi(schema)]),
  );
}

/** OpenAPI 3.0 has no type `null`. A typed alternative becomes `nullable` instead. */
function withoutNullType({ anyOf, ...rest }: Keywords): Keywords {
  const others = (anyOf as Keywords[]).filter(({ type }) => type !== 'null');
  if (others.length === (anyOf as Keywords[]).length) return { ...rest, anyOf };
  const host = others.find((each) => each.type && !each.allOf && !each.anyOf) ?? { type: 'string', enum: [] };
  const nullable = {
    ...host,
    nullable: true,
    ...(host.enum !== undefined && { enum: [...(host.enum as unknown[]), null] }),
  };
  const all = others.includes(host) ? others.map((each) => (each === host ? nullable : each)) : [...others, nullable];
  return all.length === 1 ? { ...nullable, ...rest } : { ...rest, anyOf: all };
}

/** A draft-07 schema in the dialect of OpenAPI 3.0. */
export function toOpenApi(given: Keywords): Keywords {
  const { exclusiveMinimum, exclusiveMaximum, ...schema } = given.anyOf ? withoutNullType(given) : given;
  if (schema.type === 'array') schema.items ??= {};
  for (const keyword of ['items', 'additionalProperties', 'not']) {
    if (typeof schema[keyword] === 'object') schema[keyword] = toOpenApi(schema[keyword] as Keywords);
  }
  for (const keyword of ['properties', 'definitions']) schema[keyword] &&= mapValues(schema[keyword]);
  for (const keyword of ['anyOf', 'allOf']) schema[keyword] &&= (schema[keyword] as Keywords[]).map(toOpenApi);
  // Exclusive bounds are flags there and numbers elsewhere. This form means the same to the tools of both.
  const excluded = [exclusiveMinimum, exclusiveMaximum].filter((bound) => bound !== undefined);
  if (exclusiveMinimum !== undefined)
    schema.minimum = Math.max(exclusiveMinimum as number, (schema.minimum ?? exclusiveMinimum) as number);
  if (exclusiveMaximum !== undefined)
    schema.maximum = Math.min(exclusiveMaximum as number, (schema.maximum ?? exclusiveMaximum) as number);
  return excluded.length > 0 ? { ...schema, not: { enum: [...new Set(excluded)] } } : schema;
}
