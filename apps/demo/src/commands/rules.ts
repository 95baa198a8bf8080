import { createColor } from '@org/color';
import { defineCommand, type Io } from '@org/gcli';
import { list, table } from '@org/gcli/show';
import { schema } from '@org/validate';
import { Refusal } from '../refusal.js';
import { findTerm, listTerms, type Term } from '../rules/glossary.js';
import { quoted } from '../wording.js';
import { print } from './print.js';

/** The nearest name, which a schema tells when it refuses one. */
function suggestionFor(name: string): string | undefined {
  try {
    schema(name);
    return undefined;
  } catch (error) {
    return /Did you mean .*/.exec((error as Error).message)?.[0];
  }
}

function tableOf(kind: Term['kind'], io: Io): string {
  const { color } = createColor({ io });
  const rows = listTerms().flatMap((term) => (term.kind === kind ? [[color.cyan(term.usage), term.meaning]] : []));
  return table(rows, { columns: [kind, 'Meaning'], style: 'plain', io });
}

export default defineCommand({
  name: 'rules',
  help: "In a meaning, the words in braces stand for the rule's arguments. A filter changes the value for the rules after it.",
  examples: ['{$fullCmd}', '{$fullCmd} between', '{$fullCmd} trim'],
  args: { name: { desc: 'A rule, a filter or an alias', complete: () => listTerms().map((term) => term.name) } },
  async run({ args, io }) {
    if (!args.name) return print(`${tableOf('Rule', io)}\n\n${tableOf('Filter', io)}\n`, io);
    const name = /\w+/.exec(args.name)?.[0] ?? args.name;
    const term = findTerm(name);
    if (!term) {
      const advice = suggestionFor(name) ?? '"orgkit rules" lists them all.';
      throw new Refusal(`There is no rule or filter ${quoted(name)}. ${advice}`);
    }
    const aliases = term.aliases.length > 0 ? { Aliases: term.aliases.join(', ') } : {};
    const title = term.kind === 'Filter' ? `${term.name} (a filter)` : term.name;
    return print(`${list({ Usage: term.usage, ...aliases, Meaning: term.meaning }, { title, io })}\n`, io);
  },
});
