import { childrenRule } from '../engine/children.js';
import { mistake, noArguments } from '../rules/arguments.js';
import type { FieldFacts } from '../rules/definition.js';
import { requiredRule, sometimesRule } from '../rules/presence.js';
import { isContainerType, isListType } from '../values/types.js';
import type { Settings } from './definition.js';
import { aroundChildren, typesFirst } from './order.js';
import type { Field, Presence, Step, Use } from './plan.js';
import { isPresenceRule, presenceOf, statesPresence } from './presence.js';
import { stepOf, TypeTracker, upperBoundOf } from './steps.js';
import { about, type Token } from './tokens.js';

/** Where a field stands. With the settings, this is all that its plan depends on besides its rules. */
export interface Place {
  /** `whole` is a root that must be there, `single` the root of a schema of one value, `value` one of a record. */
  role: 'named' | 'item' | 'value' | 'whole' | 'single';
  children: 'none' | 'named' | 'wildcard';
  underWildcard: boolean;
  /** It has no entry of its own. */
  implied: boolean;
}

function buildUse(token: Token, args: readonly unknown[], facts: FieldFacts): Use {
  const behaviour = token.rule.build(args, facts);
  // Issues are plain data, and JSON has no bigints.
  const shown = (behaviour.args ?? args).map((arg) => (typeof arg === 'bigint' ? String(arg) : arg));
  const references = behaviour.trigger?.references ?? (behaviour.comparison ? [behaviour.comparison.reference] : []);
  return { rule: token.rule, source: token.source, args: Object.freeze(shown), behaviour, references };
}

/** Builds each rule with what the rules before it have made of the value. */
function buildUses(tokens: readonly Token[], facts: FieldFacts): (Use & Pick<Step, 'type'>)[] {
  const parsed = tokens.map((token) =>
    about(token, () => {
      const args = (token.rule.args ?? noArguments).parse(token.given);
      Object.assign(facts, token.rule.declares?.(args));
      return args;
    }),
  );
  const tracker = new TypeTracker(facts);
  const declaresContainer = tokens.some(({ rule }) => isContainerType(rule.type) || rule.type === 'unknown');
  return tokens.map((token, index) =>
    about(token, () => {
      facts.takesContainers = isContainerType(facts.type) || (facts.type === 'unknown' && declaresContainer);
      const use = buildUse(token, parsed[index] ?? [], facts);
      tracker.follow(use);
      return { ...use, type: facts.type };
    }),
  );
}

/** A field without presence rules takes those of the schema of one value that it nests. */
function inheritedPresence(uses: readonly Use[]): Presence | undefined {
  const link = uses.find(({ rule }) => rule.name === 'schema')?.behaviour.link;
  const nested = link?.programs()[0]?.plan;
  return nested?.root.field.holds === 'nothing' && !uses.some(isPresenceRule) ? nested.root.field : undefined;
}

function whenEmpty({ role, implied }: Place, settings: Settings): Field['whenEmpty'] {
  if (role === 'item' || role === 'whole') return 'check';
  return implied ? 'descend' : settings.skipOnEmpty ? 'skip' : 'checkGiven';
}

/** Plans one field: the order of its rules, their types, and what becomes of an empty value. */
export function planField(written: readonly Token[], place: Place, settings: Settings): Field {
  const ordered = typesFirst(written);
  const parent = place.children === 'none' ? undefined : aroundChildren(ordered, place.children);
  const tokens = parent ? [...parent.before, { rule: childrenRule, given: [], source: '' }, ...parent.after] : ordered;
  const facts: FieldFacts = {
    type: 'unknown',
    declared: 'unknown',
    takesContainers: false,
    numericText: false,
    dateFormat: undefined,
    named: place.role === 'named',
    underWildcard: place.underWildcard,
  };
  const uses = buildUses(tokens, facts);
  const links = uses.flatMap(({ behaviour }) => behaviour.link ?? []);
  if (parent && links.length > 0)
    mistake('A field with a nested schema cannot have children of its own. Extend that schema instead.');

  const final = settings.stopOnError !== false || uses.some(({ behaviour }) => behaviour.flag === 'bail');
  const childrenAt = parent?.before.length ?? -1;
  const steps = uses
    .flatMap((use, index) => [
      ...(index === childrenAt
        ? uses.slice(index).flatMap((later) => (isContainerType(later.type) && upperBoundOf(later, use.type)) || [])
        : []),
      stepOf(use, use.type, final || index <= childrenAt, settings.strict) ?? [],
    ])
    .flat();

  const [first] = steps;
  const firstTyped = steps.find(({ type }) => type !== 'unknown');
  const startsAsContainer = isContainerType(firstTyped?.type) && firstTyped?.rule.trait !== 'makesList';
  const inherited = inheritedPresence(uses);
  const mustBeGiven =
    settings.requiredByDefault && !place.implied && place.role !== 'whole' && !uses.some(statesPresence);
  const added = mustBeGiven ? [buildUse({ rule: requiredRule, given: [], source: 'required' }, [], facts)] : [];
  const presence = inherited && !mustBeGiven ? inherited : presenceOf([...added, ...uses], startsAsContainer);
  const [exclusion] = presence.exclude;
  if (exclusion && place.role === 'item')
    about(exclusion, () => mistake('An item of a list is never dropped. Exclude the list, or a field of the item.'));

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
    firstType:
      first?.rule.name === first?.type && first?.rule.role === 'type' && first.args.length === 0
        ? first.type
        : undefined,
    type: facts.type,
    declared: facts.declared,
    dateFormat: facts.dateFormat,
    holds: parent?.holds ?? 'nothing',
    expectsList: startsAsContainer && isListType(firstTyped?.type),
    declaresObject: written.some(({ rule }) => rule.type === 'object'),
    confirmed: uses.some(({ rule }) => rule.trait === 'confirms'),
    links,
    isPlain:
      links.length === 0 &&
      !steps.some(({ needsSuccess, behaviour }) => needsSuccess || behaviour.needs === 'userRule'),
    referrers: uses.filter(({ references }) => references.length > 0),
  };
}
