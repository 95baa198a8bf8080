import { anyOf, lazy, rule, type Schema, schema } from '@org/validate';

/** A value, with the source text that makes it. */
export interface Written<Value> {
  value: Value;
  source: string;
}

/** A seeded source of choices. */
export class Dice {
  #state: number;

  constructor(seed: number) {
    this.#state = seed;
  }

  chance(odds: number): boolean {
    return this.below(1000) < odds * 1000;
  }

  below(limit: number): number {
    this.#state = (Math.imul(this.#state, 1664525) + 1013904223) >>> 0;
    return Math.floor((this.#state / 2 ** 32) * limit);
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[this.below(items.length)] as Item;
  }

  times<Item>(most: number, make: () => Item): Item[] {
    return Array.from({ length: this.below(most + 1) }, make);
  }
}

const PRESENCE =
  'required required required nullable nullable optional sometimes present filled default:1 default:a default:[] prohibited requiredIf:mode,1 requiredWith:mode prohibitedIf:mode,1 excludeIf:mode,1 bail'.split(
    ' ',
  );
const OF_VALUES =
  `string string int uint number bigint bool numeric array strings ints object safe accepted declined date port digits:1 alphaNum
  in:1,2 in:a,1,true in:01,on in:"a|int",a in:yes notIn:b min:1 maxLen:9 gt:0 regex:^(a|1|int)$ regex:/A|1/i afterDate:2020-01-01 same:mode
  trim trim lower upper stripControl toInt toFloat toBool toStr int64 toArray strToArray str2ints toDate trimStrings stringsToInts unique measure odd`.split(
    /\s+/,
  );
const OF_PARENTS =
  'array array object object strings ints toArray strToArray strToInts unique stringsToInts trimStrings max:3 measure'.split(
    ' ',
  );
const KEYS = ['a', 'b', 'c', 'd\\.e'];
const CUSTOM =
  'validators: { odd: (value) => value !== 2 }, customFilters: { measure: (value) => ({ size: String(value).length }) }';
const custom = {
  validators: { odd: (value: unknown) => value !== 2 },
  customFilters: { measure: (value: unknown) => ({ size: String(value).length }) },
};

function respell(text: string, dice: Dice): string {
  return text.replace(/^\w+/, (name) =>
    dice.pick([name, name, name, name.toUpperCase(), ` ${name.replace(/[A-Z]/g, '_$&')} `]),
  );
}

function plain<Value>(value: Value): Written<Value> {
  return { value, source: JSON.stringify(value) };
}

function composed(first: Written<Schema>, second: Written<Schema>): Written<Schema> {
  return {
    value: anyOf(
      first.value,
      lazy(() => second.value),
    ),
    source: `anyOf(${first.source}, lazy(() => ${second.source}))`,
  };
}

function randomField(pool: string[], dice: Dice, mayNest: boolean): Written<unknown> {
  const words = dice.times(3, () => dice.pick(pool));
  for (const word of dice.times(2, () => dice.pick(PRESENCE))) words.splice(dice.below(words.length + 1), 0, word);
  const spelt = words.map((word) => respell(word, dice));
  if (dice.chance(0.75)) return plain(spelt.join('|'));
  const entries: Written<unknown>[] = spelt.map(plain);
  const extras = [
    () => ({ value: /a|1/, source: '/a|1/' }),
    () => ({ value: rule('in', 1, 'a', true), source: "rule('in', 1, 'a', true)" }),
    () => randomSchema(dice, false),
    () => composed(randomSchema(dice, false), randomSchema(dice, false)),
  ];
  if (mayNest) entries.splice(dice.below(entries.length + 1), 0, dice.pick(extras)());
  return { value: entries.map(({ value }) => value), source: `[${entries.map(({ source }) => source)}]` };
}

function randomMap(dice: Dice, mayNest: boolean): Written<Record<string, unknown>> {
  const fields = new Map<string, Written<unknown>>([['mode', plain('safe')]]);
  const grow = (path: string, depth: number): void => {
    const isLeaf = depth === 3 || dice.chance(0.6);
    if (isLeaf || dice.chance(0.5))
      fields.set(path, randomField(isLeaf ? OF_VALUES : OF_PARENTS, dice, isLeaf && mayNest));
    if (isLeaf) return;
    for (const key of new Set(dice.chance(0.5) ? ['*'] : [dice.pick(KEYS), dice.pick(KEYS)]))
      grow(`${path}.${key}`, depth + 1);
  };
  for (const key of new Set([dice.pick(KEYS), ...dice.times(1, () => dice.pick(KEYS))])) grow(key, 1);
  return {
    value: Object.fromEntries([...fields].map(([path, { value }]) => [path, value])),
    source: `{ ${[...fields].map(([path, { source }]) => `${JSON.stringify(path)}: ${source}`)} }`,
  };
}

// The rules are made at run time here, so the checker cannot know them.
const build = schema as (rules: unknown, options: object) => Schema;

function derived(base: Written<Schema>, dice: Dice): Written<Schema> {
  const key = dice.pick(KEYS);
  const call = (method: string, ...args: Written<unknown>[]): Written<Schema> => ({
    value: Reflect.get(base.value, method).apply(
      base.value,
      args.map(({ value }) => value),
    ),
    source: `${base.source}.${method}(${args.map(({ source }) => source)})`,
  });
  return dice.pick([
    () => call('partial'),
    () => call('scene', plain('some')),
    () => call(dice.pick(['pick', 'omit']), plain(key)),
    () =>
      call('extend', randomMap(dice, false), plain(dice.pick([{}, { requiredByDefault: true }, { strict: false }]))),
  ])();
}

/** Throws `DefinitionError` where chance has made a mistake. */
export function randomSchema(dice: Dice, isOuter = true): Written<Schema> {
  const isMap = dice.chance(isOuter ? 0.85 : 0.5);
  const rules = isMap ? randomMap(dice, isOuter) : randomField(OF_VALUES, dice, false);
  const options = {
    ...(dice.chance(0.2) && { strict: true }),
    ...(dice.chance(0.2) && { requiredByDefault: true }),
    ...(dice.chance(0.15) && { skipOnEmpty: false }),
    ...(dice.chance(0.1) && { unknown: 'keep' }),
    ...(isMap && { scenes: { some: Object.keys(rules.value as object).filter(() => dice.chance(0.5)) } }),
  };
  let made = {
    value: build(rules.value, { ...options, ...custom }),
    source: `schema(${rules.source}, { ${CUSTOM}, ${JSON.stringify(options).slice(1)})`,
  };
  while (isMap && isOuter && dice.chance(0.3)) made = derived(made, dice);
  return made;
}
