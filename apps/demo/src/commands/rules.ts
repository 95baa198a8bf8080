import { createColor } from '@org/color';
import { defineCommand } from '@org/gcli';
import { list, table } from '@org/gcli/show';
import { listRules, schema } from '@org/validate';
import { Refusal } from '../refusal.js';
import { quoted } from '../wording.js';
import { print } from './print.js';

type Rule = ReturnType<typeof listRules>[number];

/** As in a rule string, letter case and `_` do not count, and a name may start with `is`. */
function findRule(name: string): Rule | undefined {
  const plain = (spelling: string): string => spelling.replaceAll('_', '').toLowerCase();
  const named = (wanted: string): Rule | undefined =>
    listRules().find((rule) => [rule.name, ...rule.aliases].some((known) => plain(known) === wanted));
  return named(plain(name)) ?? named(plain(name).replace(/^is/, ''));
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

function meaningOf({ name, message }: Rule): string {
  return message.replace('{field}', 'The field') || (EFFECTS[name] ?? '');
}

function usageOf({ name, usage }: Rule): string {
  if (usage === '') return name;
  return usage.startsWith('[') ? `${name}[:${usage.slice(1)}` : `${name}:${usage}`;
}

/** Explains a name that is no rule: it is a filter, or it is refused with the nearest name. */
function explainOther(name: string): string {
  try {
    schema(name);
  } catch (error) {
    const suggestion = /Did you mean .*/.exec((error as Error).message)?.[0];
    throw new Refusal(`There is no rule ${quoted(name)}. ${suggestion ?? '"orgkit rules" lists them all.'}`);
  }
  return `${quoted(name)} is a filter: it changes a value for the rules after it. "orgkit filter" tries it on any text.\n`;
}

export default defineCommand({
  name: 'rules',
  help: "In a meaning, {0}, {1} and the other words in braces stand for the rule's arguments.",
  examples: ['{$fullCmd}', '{$fullCmd} between'],
  args: { name: { desc: 'A rule or one of its aliases', complete: () => listRules().map((rule) => rule.name) } },
  async run({ args, io }) {
    const { color } = createColor({ io });
    if (!args.name) {
      const rows = listRules().map((rule) => [color.cyan(usageOf(rule)), meaningOf(rule)]);
      return print(`${table(rows, { columns: ['Rule', 'Meaning'], style: 'plain', io })}\n`, io);
    }
    const name = /\w+/.exec(args.name)?.[0] ?? args.name;
    const rule = findRule(name);
    if (!rule) return print(explainOther(name), io);
    const aliases = rule.aliases.length > 0 ? { Aliases: rule.aliases.join(', ') } : {};
    return print(
      `${list({ Usage: usageOf(rule), ...aliases, Meaning: meaningOf(rule) }, { title: rule.name, io })}\n`,
      io,
    );
  },
});
