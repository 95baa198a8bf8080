import { DefinitionError, didYouMean } from '@org/goutil/internal';
import type { Blueprint } from '../classes/blueprint.js';
import type { Program } from '../engine/program.js';
import type { CallWords } from '../messages/sources.js';
import { compose } from './compose.js';
import type { ValidationOptions } from './options.js';
import { type Clause, fieldsOf, type Recipe, type RecipeCall } from './recipe.js';
import { keyOf } from './recipe-key.js';
import { TrieCache } from './trie-cache.js';
import { wordsOf } from './words.js';

const programs = /* @__PURE__ */ new TrieCache<Program>();

/** A shared program, and the call that makes it this validation's. */
export interface Prepared {
  program: Program;
  call: RecipeCall;
}

function isActive({ adjustments }: Clause, scene: string | undefined): boolean {
  if (!adjustments) return true;
  return (
    (adjustments.scene === undefined || adjustments.scene === scene) &&
    (!adjustments.applies || Boolean(adjustments.applies()))
  );
}

/** The paths of a scene, without the fields whose rules are all switched off. */
function sceneOf(name: string, all: readonly Clause[], { clauses, options, blueprint }: Recipe): Recipe['scene'] {
  const scenes = blueprint ? { ...blueprint.scenes, ...options.scenes } : (options.scenes ?? {});
  const refuse = (cause: string): never => {
    throw new DefinitionError(cause, { option: 'scenes' });
  };
  if (!Object.hasOwn(scenes, name)) {
    const known = Object.keys(scenes);
    if (known.length === 0 || all.some(({ adjustments }) => adjustments?.scene === name)) return undefined;
    refuse(`There is no scene "${name}".${didYouMean(String(name), known)}`);
  }
  const paths = scenes[name];
  if (!Array.isArray(paths) || !paths.every((path) => typeof path === 'string')) {
    return refuse(`Scene "${name}": It must be a list of paths.`);
  }
  if (all.length === clauses.length) return { name, paths };
  const [said, active] = [
    all.flatMap(fieldsOf),
    [...clauses.flatMap(fieldsOf), ...(blueprint?.fields.map(({ path }) => path) ?? [])],
  ];
  const isAmong = (fields: string[], path: string): boolean =>
    fields.some((field) => `${field}.`.startsWith(`${path}.`));
  return { name, paths: paths.filter((path) => isAmong(active, path) || !isAmong(said, path)) };
}

function prepared(recipe: Recipe, { locale, context }: ValidationOptions): Prepared {
  let known: { words: CallWords | undefined } | undefined;
  // Asked only once something has failed.
  const words = (): CallWords | undefined => {
    known ??= { words: wordsOf(recipe) };
    return known.words;
  };
  return { program: programs.get(keyOf(recipe), compose, recipe), call: { locale, context, recipe, words } };
}

/** Readies the check of a class's rules and of the clauses that apply in a scene. */
export function prepare(
  blueprint: Blueprint | undefined,
  all: readonly Clause[],
  options: ValidationOptions,
  scene: string | undefined,
): Prepared {
  const clauses = all.filter((clause) => isActive(clause, scene));
  const recipe: Recipe = { blueprint, clauses, options, scene: undefined, filtersOnly: false };
  if (scene !== undefined) recipe.scene = sceneOf(scene, all, recipe);
  return prepared(recipe, options);
}

/** Readies a run of the filters alone. */
export function prepareFilters(
  blueprint: Blueprint | undefined,
  clauses: readonly Clause[],
  options: ValidationOptions,
): Prepared {
  return prepared({ blueprint, clauses, options, scene: undefined, filtersOnly: true }, options);
}
