import { childrenRule } from '../engine/children.js';
import { mistake } from '../rules/arguments.js';
import type { FieldFacts } from '../rules/definition.js';
import { requiredRule, sometimesRule } from '../rules/presence.js';
import { isContainerType, isListType, type ValueType } from '../values/types.js';
import type { Settings } from './definition.js';
import { aroundChildren, typesFirst } from './order.js';
import type { Field, Presence, Step, Use } from './plan.js';
import { isPresenceRule, presenceOf, statesPresence } from './presence.js';
import { stepsOf } from './steps.js';
import { about, type Token, tokenOf } from './tokens.js';
import { buildUse, buildUses } from './uses.js';

/** Where a field stands. With the settings, this is all that its plan depends on besides its rules. */
export interface Place {
  /** `whole` is a root that must be there, `single` the root of a schema of one value, `value` one of a record. */
  role: 'named' | 'item' | 'value' | 'whole' | 'single';
  children: 'none' | 'named' | 'wildcard';
  underWildcard: boolean;
  /** It has no entry of its own. */
  implied: boolean;
}

/** A field without presence rules takes those of the schema of one value that it nests. */
function inheritedPresence(uses: readonly Use[]): Presence | undefined {
  const link = uses.find(({ rule }) => rule.name === 'schema')?.behaviour.link;
  const nested = link?.programs()[0]?.plan;
  return nested?.root.field.holds === 'nothing' && !uses.some(isPresenceRule) ? nested.root.field : undefined;
}

/** Its own presence rules, with the `required` that `requiredByDefault` adds, or else those that it inherits. */
function settlePresence(
  uses: readonly Use[],
  facts: FieldFacts,
  { role, implied }: Place,
  { requiredByDefault }: Settings,
  defaultIsJson: boolean,
): Presence {
  const mustBeGiven = requiredByDefault && !implied && role !== 'whole' && !uses.some(statesPresence);
  const presence = mustBeGiven
    ? presenceOf([buildUse(tokenOf(requiredRule), [], facts), ...uses], defaultIsJson)
    : (inheritedPresence(uses) ?? presenceOf(uses, defaultIsJson));
  const [exclusion] = presence.exclude;
  if (exclusion && role === 'item')
    about(exclusion, () => mistake('An item of a list is never dropped. Exclude the list, or a field of the item.'));
  return presence;
}

function whenEmpty({ role, implied }: Place, settings: Settings): Field['whenEmpty'] {
  if (role === 'item' || role === 'whole') return 'check';
  if (implied) return 'descend';
  return settings.skipOnEmpty ? 'skip' : 'checkGiven';
}

/** The type that the value must have as it is given. There is none if a filter makes the list. */
function givenType(steps: readonly Step[]): ValueType | undefined {
  const firstTyped = steps.find(({ type }) => type !== 'unknown');
  return firstTyped?.rule.trait === 'makesList' ? undefined : firstTyped?.type;
}

/** The type of a step that asks for that type and nothing more. */
function bareType(step: Step | undefined): ValueType | undefined {
  return step?.rule.role === 'type' && step.rule.name === step.type && step.args.length === 0 ? step.type : undefined;
}

function startingFacts({ role, underWildcard }: Place): FieldFacts {
  return {
    type: 'unknown',
    declared: 'unknown',
    takesContainers: false,
    numericText: false,
    dateFormat: undefined,
    named: role === 'named',
    underWildcard,
  };
}

/** Plans one field: the order of its rules, their types, and what becomes of an empty value. */
export function planField(written: readonly Token[], place: Place, settings: Settings): Field {
  const ordered = typesFirst(written);
  const parent = place.children === 'none' ? undefined : aroundChildren(ordered, place.children);
  const tokens = parent ? [...parent.before, tokenOf(childrenRule), ...parent.after] : ordered;

  const facts = startingFacts(place);
  const uses = buildUses(tokens, facts);
  const links = uses.flatMap(({ behaviour }) => behaviour.link ?? []);
  if (parent && links.length > 0)
    mistake('A field with a nested schema cannot have children of its own. Extend that schema instead.');

  const steps = stepsOf(uses, parent?.before.length ?? -1, settings);
  const given = givenType(steps);
  const presence = settlePresence(uses, facts, place, settings, isContainerType(given));
  const hasOnlyBuiltIns = !steps.some(({ needsSuccess, behaviour }) => needsSuccess || behaviour.needs === 'userRule');

  // Spelt out, so that all fields have one shape.
  return {
    exclude: presence.exclude,
    prohibit: presence.prohibit,
    require: presence.require,
    present: presence.present,
    filled: presence.filled,
    fallback: presence.fallback,
    sometimes: place.role !== 'item' && (presence.sometimes || uses.some(({ rule }) => rule === sometimesRule)),
    nullable: presence.nullable,
    keepsBlank: presence.keepsBlank,
    steps,
    whenEmpty: whenEmpty(place, settings),
    required: presence.require.some(({ references }) => references.length === 0),
    gated: presence.exclude.length + presence.prohibit.length > 0,
    firstType: bareType(steps[0]),
    type: facts.type,
    declared: facts.declared,
    dateFormat: facts.dateFormat,
    holds: parent?.holds ?? 'nothing',
    expectsList: isListType(given),
    declaresObject: written.some(({ rule }) => rule.type === 'object'),
    confirmed: uses.some(({ rule }) => rule.trait === 'confirms'),
    links,
    isPlain: links.length === 0 && hasOnlyBuiltIns,
    referrers: uses.filter(({ references }) => references.length > 0),
  };
}
