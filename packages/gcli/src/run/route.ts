import { ArgvReader, quote, type Steps, suggest, UsageError } from '@org/cflag/internal';
import type { CommandNode } from '../definition/command-node.js';

function takesWords({ level, isRunnable }: CommandNode): boolean {
  return isRunnable && Boolean(level.args.length > 0 || level.definition.rest || level.definition.passThrough);
}

function unknownCommand(node: CommandNode, word: string): UsageError {
  const known = node.visibleChildren.flatMap(({ listing }) => [listing.name, ...(listing.aliases ?? [])]);
  return new UsageError('unknown_command', `Unknown command ${quote(word)}.`, {
    subject: word,
    suggestions: suggest(word, known),
  });
}

/** Follows a command line down the tree of commands, reading the options of each level on the way. */
export class Route {
  /** The command reached so far. */
  node: CommandNode;
  readonly reader: ArgvReader;
  /** Whether the line ended where a subcommand's name could follow. */
  endedAtCommand = false;
  #afterHelpWord = false;

  constructor(root: CommandNode, argv: readonly string[]) {
    this.node = root;
    this.reader = new ArgvReader(argv, root.level);
  }

  /** Reads the whole line. Throws a `UsageError` for an unknown command. Completion has a say in the last step. */
  *follow(endsInDefault?: (node: CommandNode) => boolean): Steps<void> {
    const { reader } = this;
    while (this.node.children.length > 0) {
      const word = reader.readKnownFlags();
      const named = word === undefined ? undefined : this.node.byWord.get(word);
      if (named) {
        reader.skip();
        yield* this.#enter(named);
      } else if (word === 'help') {
        reader.skip();
        reader.asked.help = true;
        this.#afterHelpWord = true;
      } else if (word === undefined) {
        const stays = reader.asked.help || reader.asked.version || endsInDefault?.(this.node) === false;
        const fallback = stays ? undefined : this.node.findDefault();
        this.endedAtCommand = !fallback;
        if (!fallback) return;
        yield* this.#enter(fallback);
      } else if (!(yield* this.#passStranger(word))) break;
    }
    reader.readToEnd();
  }

  *#enter(node: CommandNode): Steps<void> {
    if (!node.isLoaded) yield node.load();
    this.node = node;
    this.reader.level = node.level;
  }

  /** Deals with a word that is neither a subcommand nor a known flag. Tells whether a subcommand may still follow. */
  *#passStranger(word: string): Steps<boolean> {
    const { node, reader } = this;
    const fallback = this.#afterHelpWord ? undefined : node.findDefault();
    if (fallback && !fallback.isLoaded) yield fallback.load();
    if (
      fallback &&
      (word.startsWith('-') || takesWords(fallback) || fallback.byWord.has(word) || fallback.findDefault())
    ) {
      yield* this.#enter(fallback);
      return true;
    }
    if (reader.refuseFlag(word)) return true;
    if (word === '--' || (takesWords(node) && !this.#afterHelpWord)) return false;
    // An earlier mistake comes first: this word may be the value of a misspelt option.
    const earlier = reader.error;
    // The flags that follow still count, such as --no-color.
    reader.readToEnd();
    throw earlier ?? unknownCommand(node, word);
  }
}
