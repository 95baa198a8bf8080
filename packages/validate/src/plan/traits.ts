import type { Plan, Step } from './plan.js';

/** What a plan and the schemas nested in it need from a call. */
export interface Traits {
  isAsync: boolean;
  /** It is async, or has a lazy schema that could turn out to be. */
  mayWait: boolean;
  /** A user's rule could be reached twice: a failed comparison checks the other field, and a reference runs an `anyOf`. */
  repeatsUserRules: boolean;
}

const PLAIN: Traits = { isAsync: false, mayWait: false, repeatsUserRules: false };

// A function that builds a new schema each time it recurses has no end. What lies deeper is found out when it runs.
const MOST_LAZY_LINKS_FOLLOWED = 100;

/** The steps of a plan and of those nested in it, the nearest first. */
function gatherSteps(root: Plan): Step[] {
  const plans = new Set([root]);
  const steps: Step[] = [];
  let lazyLinksLeft = MOST_LAZY_LINKS_FOLLOWED;
  for (const { nodes } of plans) {
    for (const { field } of nodes.filter(({ hidden }) => !hidden)) {
      steps.push(...field.steps);
      for (const link of field.links) {
        if (!link.lazy || lazyLinksLeft-- > 0) for (const { plan } of link.programs()) plans.add(plan);
      }
    }
  }
  return steps;
}

export function traitsOf(plan: Plan): Traits {
  if (plan.nodes.every(({ field }) => field.isPlain)) return PLAIN;
  const all = gatherSteps(plan).map(({ behaviour }) => behaviour);
  const checksAhead = all.some(
    ({ comparison, link }) => comparison || (link && !link.lazy && link.programs().length > 1),
  );
  return {
    isAsync: all.some(({ async }) => async),
    mayWait: all.some(({ async, link }) => async || link?.lazy),
    repeatsUserRules: checksAhead && all.some(({ needs }) => needs === 'userRule'),
  };
}
