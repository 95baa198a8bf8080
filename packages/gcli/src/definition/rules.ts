import { type Check, DefinitionError, type FieldDefinition, mistake, type Place } from '@org/cflag/internal';
import type { StandardSchema } from '@org/goutil/internal/terminal';
import type { ListRule } from './infer.js';

const PRESENCE_RULE =
  /^(?:required(?:if|unless|with(?:out)?(?:all)?)?|(?:prohibited|exclude)(?:if|unless)|prohibited|optional|nullable|sometimes|present|filled|default|bail)$/;
const LIST_RULES: readonly string[] = ['array', 'arr', 'list', 'slice', 'strings', 'ints'] satisfies ListRule[];
/** The parts of a rule string in which `|` separates nothing: escapes, quotes, and a regex's slashes and classes. */
const LITERAL_PART = /\\.|[:,]\s*"[^"]*"|regexp?\s*:\s*\/(?:\\.|[^\\/])*\/|\[(?:\\.|[^\\\]])*\]/gi;
const INNERMOST_GROUP = /\([^()]*\)/;

/** Finds a presence rule without the rule parser, which a program should not load just to start. */
function findPresenceRule(rules: string): string | undefined {
  let outline = rules.replace(LITERAL_PART, ':');
  while (INNERMOST_GROUP.test(outline)) outline = outline.replace(INNERMOST_GROUP, '');
  const names = outline.split('|').map((rule) => (rule.split(':', 1)[0] as string).trim());
  return names.find((name) => PRESENCE_RULE.test(name.replaceAll('_', '').toLowerCase()));
}

/** The check that `rules` stands for. It loads `@org/validate` when it first gets a value. */
export class RulesCheck implements Check {
  readonly wholeList: boolean;
  readonly validator: StandardSchema = {
    '~standard': { validate: async (value) => (await this.load())['~standard'].validate(value) },
  };
  readonly #place: Place;
  readonly #label: string;
  readonly #rules: string;
  #schema: StandardSchema | undefined;

  constructor(place: Place, label: string, rules: string) {
    if (typeof rules !== 'string') throw mistake(place, '"rules" must be a rule string. A schema goes in "validate".');
    const presenceRule = findPresenceRule(rules);
    if (presenceRule) {
      throw mistake(
        place,
        `"rules" cannot hold the presence rule "${presenceRule}". Use the keys "required" and "default".`,
      );
    }
    this.wholeList = LIST_RULES.includes(rules.split('|', 1)[0] as string);
    this.#place = place;
    this.#label = label;
    this.#rules = rules;
  }

  /** Builds the schema, and throws a `DefinitionError` for a mistake in the rules. */
  async load(): Promise<StandardSchema> {
    if (this.#schema) return this.#schema;
    const { schema } = await import('@org/validate');
    try {
      // A blank word was typed on purpose, so the rules judge it.
      this.#schema = schema(this.#rules, { skipOnEmpty: false, labels: { input: this.#label } });
      return this.#schema;
    } catch (error) {
      if (!(error instanceof DefinitionError)) throw error;
      // The schema calls its one value a field, which means nothing to the command's author.
      throw mistake(this.#place, error.message.replace(/^Field "input": /, ''));
    }
  }
}

export function rulesCheckOf(place: Place, label: string, definition: FieldDefinition): RulesCheck | undefined {
  const { rules } = definition as { rules?: string };
  return rules === undefined ? undefined : new RulesCheck(place, label, rules);
}
