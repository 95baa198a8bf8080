import { escape as escapeTags } from '@org/color';
import type { Field } from '../definition/field.js';
import type { Level } from '../definition/level.js';
import { type BuiltIn, builtInFlags } from '../parse/flags.js';
import { argumentRow, flagsTerm, optionRow, type Row } from './rows.js';

/** A subcommand, as far as its parent's help shows it. */
export interface CommandSummary {
  name: string;
  aliases: readonly string[];
  desc: string | undefined;
  category: string | undefined;
  isDefault: boolean;
}

/** The command to describe. */
export interface HelpTopic {
  level: Level;
  /** The program's name, then those of the commands down to this one. */
  names: readonly string[];
  /** Set for a command of an app. */
  app?: { aliases: readonly string[]; commands: readonly CommandSummary[]; runnable: boolean };
}

export interface Section {
  title: string;
  rows: Row[];
}

/** What help says, in no particular format. `desc`, `help`, `examples` and the rows' `desc` hold tags. */
export interface HelpPage {
  title: string;
  version: string | undefined;
  desc: string;
  usage: string[];
  aliases: readonly string[];
  sections: Section[];
  examples: string[];
  help: string;
}

const BUILT_IN_TEXTS: [BuiltIn, string][] = [
  ['help', 'Show this help'],
  ['version', 'Show the version'],
  ['noColor', 'Turn colour off'],
  ['noInteractive', 'Never ask questions'],
];

/** Fills in `{$binName}`, `{$cmd}` and `{$fullCmd}`. */
export function fillVariables(text: string | undefined, names: readonly string[]): string {
  const variables = { binName: names[0], cmd: names.at(-1), fullCmd: names.join(' ') };
  return (text ?? '').replace(/\{\$(binName|cmd|fullCmd)\}/g, (_, name: keyof typeof variables) =>
    escapeTags(variables[name] as string),
  );
}

function usageOf({ level, names, app }: HelpTopic): string[] {
  const start = `${names.join(' ')} [options]`;
  const words = level.args.map((argument) => argumentRow(argument).term);
  if (level.definition.rest || level.definition.passThrough) words.push('[...]');
  const own = [start, ...words].join(' ');
  if (!app?.commands.length) return [own];
  const nested = `${start} ${app.commands.some((command) => command.isDefault) ? '[command]' : '<command>'}`;
  return app.runnable ? [own, nested] : [nested];
}

function commandRow({ name, aliases, desc, isDefault }: CommandSummary, names: readonly string[]): Row {
  const [firstLine] = (desc ?? '').split('\n');
  const notes = isDefault ? ['default'] : [];
  return {
    term: [name, ...aliases].join(', '),
    desc: fillVariables(firstLine, [...names, name]),
    notes,
    command: name,
  };
}

function builtInRows({ level, names, app }: HelpTopic): Row[] {
  return BUILT_IN_TEXTS.flatMap(([builtIn, desc]) => {
    const flags = builtInFlags(level, builtIn);
    // All of them work everywhere, but a subcommand's help would only repeat them.
    const listed = builtIn === 'help' || (names.length === 1 && (builtIn !== 'noInteractive' || app));
    return listed && flags.length > 0 ? { term: flagsTerm(flags), desc, notes: [] } : [];
  });
}

function sectionsOf(topic: HelpTopic): Section[] {
  const { level, names, app } = topic;
  const sections = new Map<string, Row[]>([['Commands', []]]);
  const add = (title: string, row: Row): void => {
    const rows = sections.get(title) ?? [];
    rows.push(row);
    sections.set(title, rows);
  };
  const filled = (row: Row): Row => ({ ...row, desc: fillVariables(row.desc, names) });
  const shown = (options: readonly Field[]): Field[] => options.filter((option) => !option.definition.hidden);
  const own = shown(level.options.slice(level.inheritedCount));

  for (const command of app?.commands ?? []) add(command.category ?? 'Commands', commandRow(command, names));
  for (const argument of level.args) add('Arguments', filled(argumentRow(argument)));
  sections.set('Options', sections.get('Options') ?? []);
  for (const option of own) add(option.definition.group ?? 'Options', filled(optionRow(option)));
  for (const row of builtInRows(topic)) add('Options', row);
  for (const option of shown(level.options.slice(0, level.inheritedCount))) {
    add('Inherited options', filled(optionRow(option)));
  }
  return [...sections].flatMap(([title, rows]) => (rows.length > 0 ? { title, rows } : []));
}

/** Gathers all that help says about a command. */
export function helpPage(topic: HelpTopic): HelpPage {
  const { level, names, app } = topic;
  const { desc, version, help, examples = [] } = level.definition;
  return {
    title: names.join(' '),
    version,
    desc: fillVariables(desc, names),
    usage: usageOf(topic),
    aliases: app?.aliases ?? [],
    sections: sectionsOf(topic),
    examples: [examples].flat().map((example) => fillVariables(example, names)),
    help: fillVariables(help, names),
  };
}
