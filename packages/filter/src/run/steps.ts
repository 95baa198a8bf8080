import { DefinitionError, didYouMean, normalizeName, parseRuleString, type RuleToken } from '@org/goutil/internal';
import { builtInFilters, findFilter, namesOf } from '../filters/built-in.js';
import { failureMessage } from '../filters/call.js';
import { type CustomFilter, customFilters } from '../filters/custom.js';
import { FilterError } from '../filters/filter-error.js';

/** What a step gives instead of a value. It is no `Error`, which would cost a stack trace. */
export class Failure {
  constructor(
    readonly filter: string,
    readonly describe: (subject?: string) => string,
    readonly thrown?: FilterError,
  ) {}
}

/** One filter with its arguments. It gives the new value or a `Failure`. */
export type Step = (value: unknown) => unknown;

function customStep(name: string, run: CustomFilter, args: readonly string[]): Step {
  return (value) => {
    try {
      return run(value, args);
    } catch (error) {
      if (!(error instanceof FilterError)) throw error;
      return new Failure(name, () => error.message, error);
    }
  };
}

function stepOf({ name, args }: RuleToken): Step {
  const { byName } = customFilters();
  const custom = byName.get(normalizeName(name));
  if (custom) return customStep(custom.name, custom.run, Object.freeze(args));
  const definition = findFilter(normalizeName(name));
  if (!definition) {
    const names = [...builtInFilters.flatMap(namesOf), ...[...byName.values()].map((entry) => entry.name)];
    throw new DefinitionError(`There is no such filter.${didYouMean(name, names)}`);
  }
  const transform = definition.build(args);
  const failure = new Failure(definition.name, (subject) => failureMessage(definition, subject));
  return (value) => transform(value) ?? failure;
}

/** The steps of a rule string, bound to the filters that exist now. */
export function parseSteps(rules: string, field?: string): Step[] {
  let source: string | undefined;
  try {
    if (typeof rules !== 'string') throw new DefinitionError('Filters must be a rule string, such as "trim|lower".');
    const tokens = parseRuleString(rules, (written) => {
      const name = normalizeName(written);
      return customFilters().byName.has(name) ? 'list' : (findFilter(name)?.syntax ?? 'list');
    });
    return tokens.map((token) => {
      source = token.source;
      return stepOf(token);
    });
  } catch (error) {
    if (!(error instanceof DefinitionError)) throw error;
    const inField = field === undefined ? '' : ` of field "${field}"`;
    throw new DefinitionError(`Bad filter${source ? ` "${source}"` : 's'}${inField}: ${error.message}`, { field });
  }
}

/** The value after all steps, or the first `Failure`. */
export function runSteps(steps: readonly Step[], input: unknown): unknown {
  let value = input;
  for (const step of steps) {
    value = step(value);
    if (value instanceof Failure) break;
  }
  return value;
}
