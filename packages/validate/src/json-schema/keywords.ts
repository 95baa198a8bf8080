/** A JSON Schema, or some keywords of one. */
export type Keywords = Record<string, unknown>;

const APPLIES_TO: [keyword: RegExp, types: string[]][] = [
  [/imum$|^multipleOf$/, ['number', 'integer']],
  [/Length$|^(?:pattern|format|anyOf)$/, ['string']],
  [/Items$|^items$/, ['array']],
  [/[pP]roperties$|^required$/, ['object']],
];

/** One schema that holds all the keywords, without those that say nothing about the type. */
export function combine(type: string | undefined, sets: readonly Keywords[]): Keywords {
  const schema: Keywords = type ? { type } : {};
  const clashes: Keywords[] = [];
  for (const [keyword, value] of sets.flatMap(Object.entries)) {
    if (type && APPLIES_TO.some(([names, types]) => names.test(keyword) && !types.includes(type))) continue;
    const earlier = schema[keyword];
    const tighter = /^min|Minimum/.test(keyword) ? Math.max : /^max|Maximum/.test(keyword) ? Math.min : undefined;
    if (earlier === undefined) schema[keyword] = value;
    else if (tighter) schema[keyword] = tighter(earlier as number, value as number);
    else if (earlier !== value) clashes.push({ [keyword]: value });
  }
  return clashes.length > 0 ? { ...schema, allOf: [...((schema.allOf as Keywords[]) ?? []), ...clashes] } : schema;
}

/** The schema that takes what any of these takes. */
export function either(alternatives: readonly Keywords[]): Keywords {
  const flat = alternatives.flatMap((each) =>
    each.anyOf && Object.keys(each).length === 1 ? (each.anyOf as Keywords[]) : [each],
  );
  const isBare = (each: Keywords): boolean => Object.keys(each).join() === 'type';
  const needed = flat.filter(
    (each) => !flat.some((other) => other.type === each.type && isBare(other) && !isBare(each)),
  );
  const unique = [...new Map(needed.map((each) => [JSON.stringify(each), each])).values()];
  if (unique.some((each) => Object.keys(each).length === 0)) return {};
  return unique.length === 1 ? (unique[0] as Keywords) : { anyOf: unique };
}
