import { DefinitionError, didYouMean, splitPath } from '@org/goutil/internal';
import { Program } from '../engine/program.js';
import type { Definition, Entry } from '../plan/definition.js';
import type { Plan } from '../plan/plan.js';
import { declaredNames } from '../plan/references.js';
import { startsWith } from '../plan/scenes.js';
import { ruleCall } from '../plan/tokens.js';
import { nameOf } from '../plan/tree.js';
import { globalVocabulary } from '../plan/vocabulary.js';
import { mistake } from '../rules/arguments.js';
import { applyOptions, entriesOf, isRuleMap } from './define.js';
import type { SchemaOptions } from './options.js';

function fieldsOf({ entries }: Definition, method: string): readonly Entry[] {
  return entries ?? mistake(`${method}() needs a schema that was made from a map of fields.`);
}

/** A check was written for the whole data. To drop it silently would be unsafe, and so would running it on a part. */
function fieldsForPart(definition: Definition, method: string): readonly Entry[] {
  if (definition.checks) mistake(`${method}() would leave out fields that a check() may read. Call check() after it.`);
  return fieldsOf(definition, method);
}

/** Without the paths of its scenes that are no longer declared. */
function withScenePaths(definition: Definition, stays: (keys: string[]) => boolean): Definition {
  const { settings } = definition;
  if (!settings.scenes) return definition;
  const scenes = Object.entries(settings.scenes).map(([name, paths]) => [
    name,
    paths.filter((path) => stays(splitPath(path))),
  ]);
  return { ...definition, settings: { ...settings, scenes: Object.fromEntries(scenes) } };
}

export function extended(definition: Definition, rules: unknown, options: SchemaOptions | undefined): Definition {
  const own = fieldsOf(definition, 'extend');
  const added = isRuleMap(rules) ? entriesOf(rules) : mistake('extend() takes a map of fields.');
  // A repeated field is replaced where it stands.
  const entries = [...new Map([...own, ...added].map((entry) => [entry.key, entry])).values()];
  const only = definition.only && [...definition.only, ...added.map(({ key }) => splitPath(key))];
  return {
    ...definition,
    entries,
    only,
    ...applyOptions(definition.settings, definition.vocabulary.over(globalVocabulary()), options),
  };
}

/** The top-level fields that are named, or all the others. */
export function selected({ definition, root }: Plan, method: 'pick' | 'omit', names: readonly string[]): Definition {
  const entries = fieldsForPart(definition, method);
  const topLevel = [...(root.declared?.values() ?? [])];
  const paths = names.map((name) => {
    const node = topLevel.find((each) => nameOf(each) === name || each.key === name);
    return (
      node?.keys ??
      mistake(
        `${method}(): There is no top-level field "${name}".${didYouMean(String(name), declaredNames([root, ...topLevel]))}`,
      )
    );
  });
  const stays = (keys: string[]): boolean => paths.some((path) => startsWith(keys, path)) === (method === 'pick');
  return withScenePaths({ ...definition, entries: entries.filter(({ key }) => stays(splitPath(key))) }, stays);
}

export function madePartial({ definition, root }: Plan): Definition {
  const entries = fieldsForPart(definition, 'partial').map((entry) =>
    splitPath(entry.key).length === 1 ? { ...entry, sometimes: true } : entry,
  );
  const implied = [...(root.declared?.values() ?? [])].filter(({ written }) => written === undefined);
  return {
    ...definition,
    entries: [...entries, ...implied.map((node) => ({ key: nameOf(node), rules: undefined, sometimes: true }))],
  };
}

export function inScene(definition: Definition, name: string): Definition {
  fieldsForPart(definition, 'scene');
  const scenes = definition.settings.scenes ?? {};
  const paths = Object.hasOwn(scenes, name) ? scenes[name] : undefined;
  if (!paths)
    throw new DefinitionError(`There is no scene "${name}".${didYouMean(String(name), Object.keys(scenes))}`, {
      option: 'scenes',
    });
  return { ...definition, only: paths.map(splitPath) };
}

/** The branches of `anyOf` may disagree on what is a list, so each reads the record for itself. */
export function readingForm({ definition, root }: Plan): Definition {
  const [link] = root.field.links;
  if (!definition.delegates || !link?.withBranches) return { ...definition, readsForm: true };
  const branches = link.programs().map(({ plan }) => new Program(readingForm(plan)));
  return { ...definition, value: ruleCall(link.withBranches(branches)) };
}
