import { DefinitionError } from '@org/goutil/internal';
import { mistake } from '../rules/arguments.js';
import type { Presence, Use } from './plan.js';
import { about } from './tokens.js';

/** Whether a use says what becomes of an empty value. `sometimes`, which `partial()` adds, speaks only of an absent key. */
export function isPresenceRule({ behaviour: { trigger, flag, fallback } }: Use): boolean {
  return flag ? flag !== 'sometimes' && flag !== 'bail' : Boolean(trigger ?? fallback);
}

/** Whether a use says when its field must be given, so that `requiredByDefault` leaves the field alone. */
export function statesPresence({ behaviour }: Use): boolean {
  const { trigger, flag, fallback, needs, runsOnEmpty } = behaviour;
  if (trigger) return trigger.effect !== 'exclude';
  return flag
    ? flag !== 'nullable' && flag !== 'bail'
    : fallback !== undefined || (needs === 'userRule' && runsOnEmpty === true);
}

/** Gives a fresh copy each time, so that no two calls share a default. */
function defaultMaker(given: unknown, isJson: boolean): () => unknown {
  try {
    const value = isJson && typeof given === 'string' ? JSON.parse(given) : given;
    if (typeof value !== 'object' || value === null) return () => value;
    const original = structuredClone(value);
    return () => structuredClone(original);
  } catch {
    throw new DefinitionError(
      isJson ? 'The default of a list or an object is JSON, such as [] or {}.' : 'This default cannot be copied.',
    );
  }
}

/** Gathers the presence rules of a field, wherever they stand. */
export function presenceOf(uses: readonly Use[], defaultIsJson: boolean): Presence {
  const presence: Presence = {
    exclude: [],
    prohibit: [],
    require: [],
    present: undefined,
    filled: undefined,
    fallback: undefined,
    sometimes: false,
    nullable: false,
    keepsBlank: false,
  };
  for (const use of uses) {
    const { trigger, flag, fallback } = use.behaviour;
    if (trigger) presence[trigger.effect].push({ ...use, trigger });
    else if (flag === 'present' || flag === 'filled') presence[flag] = use;
    else if (flag === 'sometimes' || flag === 'nullable') presence[flag] = true;
    else if (fallback) {
      const make = about(use, () =>
        presence.fallback ? mistake('A field has one default.') : defaultMaker(fallback.value, defaultIsJson),
      );
      presence.fallback = { ...use, make };
    }
  }
  presence.keepsBlank = !presence.fallback && uses.some(({ rule }) => rule.role === 'type' && rule.type === 'string');
  return presence;
}
