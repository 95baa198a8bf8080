import type { CustomFilter } from '@org/filter/internal';
import type { Run } from '../engine/run.js';
import { apply } from '../engine/walk.js';
import { ruleCall } from '../plan/tokens.js';
import type { Vocabulary } from '../plan/vocabulary.js';
import { isAsyncFunction, type RuleFunction } from '../rules/custom.js';
import type { Behaviour, Rule } from '../rules/definition.js';
import { isEmpty } from '../values/kinds.js';
import { isContainerType } from '../values/types.js';
import { lateFilter, lateValidator } from './late-rules.js';
import { type Adjustments, type Clause, recipeOf } from './recipe.js';

/** A further name for the rule of one clause, under which the call brings that clause's message. */
export function aliasAt(position: number): string {
  return `#${position}`;
}

function passingEmpty(behaviour: Behaviour): Behaviour {
  const { test, convert, comparison } = behaviour;
  // As a task, since generated code counts on a conversion to refuse an empty value.
  const task: Behaviour['task'] = convert
    ? (value, run, node, step) => apply({ ...step, kind: 'convert', run: convert }, value, run, node)
    : behaviour.task;
  return {
    ...behaviour,
    runsOnEmpty: false,
    test: test && ((value) => isEmpty(value) || test(value)),
    convert: undefined,
    task: task && ((value, ...place) => (isEmpty(value) ? value : task(value, ...place))),
    comparison: comparison && {
      ...comparison,
      test: (value, ...other) => isEmpty(value) || comparison.test(value, ...other),
    },
  };
}

function withSkipEmpty(rule: Rule, skips: boolean): Rule {
  // The children of a field must never meet a parent of the wrong kind.
  if (skips && isContainerType(rule.type)) return rule;
  const adjust = skips ? passingEmpty : (behaviour: Behaviour): Behaviour => ({ ...behaviour, runsOnEmpty: true });
  return { ...rule, build: (args, facts) => adjust(rule.build(args, facts)) };
}

function fetcher<Key extends keyof Adjustments>(position: number, key: Key): (run: Run) => Adjustments[Key] {
  return (run) => recipeOf(run).clauses[position]?.adjustments?.[key];
}

/** The rule of `addRule`, with all that its handle has set. */
export function adjustedRule(
  { content, adjustments = {} }: Clause,
  position: number,
  vocabulary: Vocabulary,
): object[] {
  const { name, args } = content as { name: string; args: unknown[] };
  const { message, check, filter, skipEmpty } = adjustments;
  let rule = check
    ? lateValidator(name, isAsyncFunction(check), fetcher(position, 'check') as (run: Run) => RuleFunction)
    : vocabulary.find(name);
  if (skipEmpty !== undefined) rule = withSkipEmpty(rule, skipEmpty);
  if (message !== undefined) rule = { ...rule, aliases: [...(rule.aliases ?? []), aliasAt(position)] };
  const before = filter
    ? [ruleCall(lateFilter('filter', fetcher(position, 'filter') as (run: Run) => CustomFilter))]
    : [];
  return [...before, ruleCall(rule, ...args)];
}
