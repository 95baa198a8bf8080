import { builtInFlags, type Field, runSteps, UsageError, Values } from '@org/cflag/internal';
import type { Io } from '@org/goutil/internal/terminal';
import type { CommandNode } from '../definition/command-node.js';
import type { AppValueKeys } from '../definition/types.js';
import type { Route } from '../run/route.js';

/** A word to offer. */
export interface Candidate {
  value: string;
  desc?: string | undefined;
  /** Set if `desc` is a help text, which holds tags and the variables of the command with these names. */
  names?: readonly string[];
}

/** What can stand at the cursor. */
export interface Offer {
  /** The start of the word that the candidates follow: `--format=`. */
  prefix: string;
  candidates: Candidate[];
  /** Whether the shell should offer file names instead. */
  files: boolean;
}

const NOTHING: Offer = { prefix: '', candidates: [], files: false };

async function offerValues(field: Field, word: string, route: Route, io: Io): Promise<Offer> {
  const { complete, choices, secret } = field.definition as Field['definition'] & AppValueKeys;
  if (complete) {
    const given = await complete(word, {
      options: await runSteps(new Values(route.reader).previewOptions(io.env)),
      io,
    });
    const candidates = (given ?? []).map((item) =>
      typeof item === 'object' ? { value: String(item.value), desc: item.desc } : { value: String(item) },
    );
    return { prefix: '', candidates, files: given === undefined };
  }
  if (secret) return NOTHING;
  const fixed = choices ?? (field.type === 'bool' ? [true, false] : undefined);
  if (fixed) return { ...NOTHING, candidates: fixed.map((choice) => ({ value: String(choice) })) };
  return { ...NOTHING, files: field.type === 'string' || typeof field.type === 'function' };
}

function flagCandidates({ level, names }: CommandNode, word: string): Candidate[] {
  const own = level.options.flatMap(({ flags, label, type, definition }) => {
    if (definition.hidden) return [];
    const negated =
      type === 'bool' && (definition.default === true || word.startsWith('--no')) ? [`--no-${label.slice(2)}`] : [];
    return [...flags, ...negated].map((value) => ({
      value,
      desc: definition.desc?.replace(/`([^`\s]+)`/, '$1'),
      names,
    }));
  });
  return [...own, ...builtInFlags(level).map((value) => ({ value }))];
}

function commandCandidates(node: CommandNode, word: string): Candidate[] {
  return node.visibleChildren.flatMap(({ listing: { name, aliases = [], desc }, names }) => {
    // An alias beside its own name would only stop Tab from finishing the word.
    const words = name.startsWith(word) ? [name] : aliases;
    return words.filter((value) => value.startsWith(word)).map((value) => ({ value, desc, names }));
  });
}

async function offerAt(route: Route, word: string, io: Io): Promise<Offer> {
  const { node, reader } = route;
  if (reader.awaitingValue) return offerValues(reader.awaitingValue, word, route, io);
  if (word.startsWith('-') && !reader.flagsEnded) {
    const prefix = word.slice(0, word.indexOf('=') + 1);
    if (prefix === '') return { ...NOTHING, candidates: flagCandidates(node, word) };
    const option = node.level.flags.get(prefix.slice(0, -1));
    return option ? { ...(await offerValues(option, word.slice(prefix.length), route, io)), prefix } : NOTHING;
  }
  const commands = route.endedAtCommand ? commandCandidates(node, word) : [];
  const { nextArgument } = reader;
  const { rest, passThrough } = node.definition;
  const own = nextArgument
    ? await offerValues(nextArgument, word, route, io)
    : { ...NOTHING, files: Boolean(rest || passThrough) };
  if (commands.length > 0) return { ...NOTHING, candidates: [...commands, ...own.candidates] };
  // Where no word is accepted, only a flag can follow.
  const onlyFlags = word === '' && !nextArgument && !own.files && !reader.flagsEnded;
  return onlyFlags ? { ...NOTHING, candidates: flagCandidates(node, word) } : own;
}

/** What can follow the words of a route and starts with `word`. */
export async function findOffer(route: Route, word: string, io: Io): Promise<Offer> {
  try {
    // A word that starts no command's name is for the default command.
    await runSteps(route.follow((node) => commandCandidates(node, word).length === 0));
  } catch (error) {
    if (error instanceof UsageError) return NOTHING;
    throw error;
  }
  const offer = await offerAt(route, word, io);
  const typed = word.slice(offer.prefix.length);
  // A control character would break the reply's lines, or act on the terminal.
  const fitting = offer.candidates.filter(
    ({ value }) => value !== '' && value.startsWith(typed) && !/\p{Cc}/u.test(value),
  );
  return { ...offer, candidates: [...new Map(fitting.map((candidate) => [candidate.value, candidate])).values()] };
}
