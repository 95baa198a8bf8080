import { Program } from '../engine/program.js';
import type { LabelMap } from '../messages/locale.js';
import { ruleCall } from '../plan/tokens.js';
import { globalVocabulary } from '../plan/vocabulary.js';
import type { Rule } from '../rules/definition.js';
import { configured } from '../schema/config.js';
import { define } from '../schema/define.js';
import type { SchemaOptions } from '../schema/options.js';
import { SchemaFront } from '../schema/schema.js';
import type { Schema } from '../types/schema.js';
import { type Blueprint, blueprintOf } from './blueprint.js';
import { ClassPlanner } from './class-planner.js';
import { inputPath, wordsByInputPath } from './names.js';
import { asProperties, makeFrom } from './write.js';

/** The schema of a class. What is derived from it builds instances too. */
export interface ClassSchema<Instance> extends Schema<Instance, unknown> {
  scene(name: string): ClassSchema<Instance>;
  pick(...names: string[]): ClassSchema<Instance>;
  omit(...names: string[]): ClassSchema<Instance>;
  partial(): ClassSchema<Instance>;
}

/** The last step of the root. A reference from outside sees the data as it is keyed in the input. */
function buildRule(blueprint: Blueprint): Rule {
  return {
    name: 'instance',
    build: () => ({ task: (data, { mode }) => (mode === 'full' ? makeFrom(data, blueprint, 'build') : data) }),
  };
}

function create(blueprint: Blueprint, options: SchemaOptions | undefined): SchemaFront {
  const base = define({}, options);
  const { table, rest } = new ClassPlanner(base, 'keys').draft(blueprint);
  const { messages = {}, labels = {}, scenes = {} } = base.settings;
  const addedScenes = Object.entries(scenes).map(([name, paths]) => [
    name,
    paths.map((path) => inputPath(path, blueprint)),
  ]);
  const settings = {
    ...rest.settings,
    messages: wordsByInputPath([messages, blueprint.messages], 'messages', blueprint),
    labels: wordsByInputPath([labels, blueprint.labels], 'labels', blueprint) as LabelMap,
    scenes: { ...blueprint.scenes, ...Object.fromEntries(addedScenes) },
  };
  const value = [...rest.value, ruleCall(buildRule(blueprint))];
  const shapePassed = (passed: object): object => asProperties(passed, blueprint);
  return new SchemaFront(new Program({ ...rest, settings, value, shapePassed, entries: table.entries() }));
}

const remembered = /* @__PURE__ */ new WeakMap<
  Blueprint,
  { schema: SchemaFront; vocabulary: unknown; config: unknown }
>();

function schemaWithoutOptions(blueprint: Blueprint): SchemaFront {
  const [vocabulary, config] = [globalVocabulary(), configured()];
  let known = remembered.get(blueprint);
  if (known?.vocabulary !== vocabulary || known.config !== config) {
    known = { schema: create(blueprint, undefined), vocabulary, config };
    remembered.set(blueprint, known);
  }
  return known.schema;
}

/** The schema that checks input by a class's rules and builds an instance, with nested ones. Without options it is made once. */
export function schemaOf<Instance extends object>(
  type: new () => Instance,
  options?: SchemaOptions,
): ClassSchema<Instance> {
  const blueprint = blueprintOf(type);
  return (options === undefined
    ? schemaWithoutOptions(blueprint)
    : create(blueprint, options)) as unknown as ClassSchema<Instance>;
}
