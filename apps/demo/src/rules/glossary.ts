import { listFilters } from '@org/filter';
import { listRules } from '@org/validate';

/** A rule or a filter, as `orgkit rules` explains it. */
export interface Term {
  kind: 'Rule' | 'Filter';
  name: string;
  aliases: string[];
  /** Its name with its arguments, such as `trim[:chars]`. */
  usage: string;
  meaning: string;
}

/** The rules that never fail, and so have no message that could explain them. */
const EFFECTS: Record<string, string> = {
  optional: 'Lets the field be empty, also under requiredByDefault.',
  nullable: 'Lets null through, and makes null of blank text.',
  sometimes: 'Skips all rules when the key is absent.',
  default: 'Stands in for an empty value.',
  bail: "Stops at the field's first failure.",
  excludeIf: 'Neither checks nor outputs the field when the other has one of the values.',
  excludeUnless: 'Neither checks nor outputs the field unless the other has one of the values.',
  safe: 'Takes any value as it is.',
};

function withArguments(name: string, usage: string): string {
  if (usage === '') return name;
  return usage.startsWith('[') ? `${name}[:${usage.slice(1)}` : `${name}:${usage}`;
}

/** A message with the arguments under the names that the usage gives them: `{0}` becomes `{min}`. */
function inWords(message: string, usage: string): string {
  const names = usage.split(',').map((argument) => /\w+/.exec(argument)?.[0]);
  return message.replace('{field}', 'The field').replace(/\{(\d)\}/g, (_, at) => `{${names[at] ?? at}}`);
}

/** All that a rule string may name: the rules, then the filters. */
export function listTerms(): Term[] {
  const rules = listRules().map(({ message, ...rule }) => ({
    ...rule,
    kind: 'Rule' as const,
    meaning: inWords(message, rule.usage) || (EFFECTS[rule.name] ?? ''),
  }));
  const filters = listFilters().map(({ summary, ...filter }) => ({
    ...filter,
    kind: 'Filter' as const,
    meaning: summary.replaceAll('`', ''),
  }));
  return [...rules, ...filters].map((term) => ({ ...term, usage: withArguments(term.name, term.usage) }));
}

/** As in a rule string, letter case and `_` do not count, a rule wins over a filter, and it may start with `is`. */
export function findTerm(name: string): Term | undefined {
  const plain = (spelling: string): string => spelling.replaceAll('_', '').toLowerCase();
  const named = (wanted: string, terms: Term[]): Term | undefined =>
    terms.find((term) => [term.name, ...term.aliases].some((known) => plain(known) === wanted));
  const terms = listTerms();
  const rules = terms.filter((term) => term.kind === 'Rule');
  return named(plain(name), terms) ?? named(plain(name).replace(/^is/, ''), rules);
}
