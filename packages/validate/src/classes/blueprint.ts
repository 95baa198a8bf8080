import { DefinitionError } from '@org/goutil/internal';
import type { LabelMap, MessageMap } from '../messages/locale.js';
import { mistake } from '../rules/arguments.js';
import { isObject } from '../values/kinds.js';
import { type Class, type Declaration, declarations } from './declarations.js';
import { inputPath, joinPath, wordsByInputPath } from './names.js';

/** All that a class and its ancestors declare. Its paths are those of the input. */
export interface Blueprint {
  type: Class;
  /** The class's prototype and those above it, the oldest first. */
  lineage: readonly object[];
  /** The decorated members by their keys in the input. */
  members: ReadonlyMap<string, Declaration>;
  /** The keys of the properties that have a `name`. */
  renamed: ReadonlyMap<string, string>;
  /** The rules of `@field`, then those of `static rules`. */
  fields: readonly { path: string; rules: unknown; member?: Declaration }[];
  scenes: Readonly<Record<string, readonly string[]>>;
  messages: MessageMap;
  labels: LabelMap;
}

function lineageOf(prototype: object): object[] {
  const parent = Object.getPrototypeOf(prototype);
  return parent === null ? [] : [...lineageOf(parent), prototype];
}

/** A static map of each class in the lineage that has its own. */
function staticMaps<Value>(lineage: readonly object[], name: string): Record<string, Value>[] {
  return lineage.flatMap((prototype) => {
    const type: object = Object.hasOwn(prototype, 'constructor') ? prototype.constructor : {};
    const map = Object.hasOwn(type, name) && (type as Record<string, unknown>)[name];
    return isObject(map) ? [map as Record<string, Value>] : [];
  });
}

function membersOf(lineage: readonly object[]): Map<string, Declaration> {
  const all = lineage.flatMap((prototype) => [...(declarations().byPrototype.get(prototype) ?? [])]);
  // A subclass replaces a public field where it stands. Private ones are never the same field.
  const latest = new Map(all.map((member) => [member.access ? member : member.property, member]));
  const members = new Map<string, Declaration>();
  for (const member of latest.values()) {
    const key = member.name ?? member.property;
    if (members.has(key)) {
      throw new DefinitionError(`Field "${key}": Two properties have this name. Give one another "name".`, {
        field: key,
      });
    }
    members.set(key, member);
  }
  return members;
}

function draw(prototype: object): Blueprint | undefined {
  const lineage = lineageOf(prototype);
  const members = membersOf(lineage);
  const staticRules = staticMaps(lineage, 'rules').flatMap((map) => Object.entries(map));
  if (members.size + staticRules.length === 0) return undefined;
  const renamed = new Map(
    [...members].flatMap(([key, { property }]) => (key === property ? [] : [[property, key] as const])),
  );
  const names = { members, renamed };
  const words = (option: 'messages' | 'labels', own: 'message' | 'label'): MessageMap => {
    const decorated = [...members].flatMap(([key, member]) =>
      member[own] === undefined ? [] : [[joinPath([key]), member[own]]],
    );
    return wordsByInputPath(
      [...staticMaps<string>(lineage, option).reverse(), Object.fromEntries(decorated)],
      option,
      names,
    );
  };
  const scenes = staticMaps<string[]>(lineage, 'scenes').flatMap((map) => Object.entries(map));
  return {
    type: prototype.constructor as Class,
    lineage,
    ...names,
    fields: [
      ...[...members].map(([key, member]) => ({ path: joinPath([key]), rules: member.rules, member })),
      ...[...new Map(staticRules)].map(([path, rules]) => ({ path: inputPath(path, names), rules })),
    ],
    scenes: Object.fromEntries(
      scenes.map(([name, paths]) => [name, Array.isArray(paths) ? paths.map((path) => inputPath(path, names)) : paths]),
    ),
    messages: words('messages', 'message'),
    labels: words('labels', 'label') as LabelMap,
  };
}

function blueprintAt(prototype: object): Blueprint | undefined {
  const { derived } = declarations();
  if (!derived.has(prototype)) derived.set(prototype, draw(prototype));
  return derived.get(prototype) as Blueprint | undefined;
}

/** The blueprint of the value's class, if it is an instance of one that has rules. */
export function blueprintOfValue(value: unknown): Blueprint | undefined {
  const prototype = typeof value === 'object' && value !== null ? Object.getPrototypeOf(value) : null;
  return prototype === null || prototype === Object.prototype ? undefined : blueprintAt(prototype);
}

export function lacksRules(name: string): never {
  return mistake(`${name} has no rules. Give it @field or static rules.`);
}

/** Makes one instance, if none has shown the class's standard decorators yet. It gives whether all went well. */
function reveal(type: Class): boolean {
  if (typeof type !== 'function' || !type.prototype) mistake(`A class was expected, not ${typeof type}.`);
  const { hasLateOnes, byPrototype, derived } = declarations();
  try {
    if (hasLateOnes && !byPrototype.has(type.prototype) && !derived.get(type.prototype)) Reflect.construct(type, []);
    return true;
  } catch {
    return false;
  }
}

export function blueprintOf(type: Class): Blueprint {
  reveal(type);
  return blueprintAt(type.prototype) ?? lacksRules(`The class ${type.name}`);
}

/** The blueprint of a member's value or of its items. A class that wants arguments may have none before its first instance. */
export function nestedBlueprint(member: Declaration | undefined): Blueprint | undefined {
  const get = member?.type ?? member?.each;
  if (!get) return undefined;
  const type = get();
  return reveal(type) ? blueprintOf(type) : blueprintAt(type.prototype);
}
