import { normalizeName } from '@org/goutil/internal';
import type { Rule } from './definition.js';

/** Every normalised name under which the rule may be written. */
export function spellingsOf({ name, aliases = [], role }: Pick<Rule, 'name' | 'aliases' | 'role'>): string[] {
  const names = [name, ...aliases];
  const asked = role === 'type' || role === 'format' ? names.filter((each) => !/^is[A-Z]/.test(each)) : [];
  return [...names, ...asked.map((each) => `is${each}`)].map(normalizeName);
}
