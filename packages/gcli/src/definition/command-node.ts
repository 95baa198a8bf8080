import { DEFINITION, DefinitionError, didYouMean, findBadKey, type Level } from '@org/cflag/internal';
import type { HelpTopic } from '@org/cflag/internal/output';
import { compileDetachedScope, compileScope, KEYS_OF, type Scope } from './compile.js';
import type { Context, LazyCommand, PlainDefinition } from './types.js';

/** Marks a command of gcli's own, and holds its handler, which also gets the command's place in the app. */
export const BUILT_IN: unique symbol = Symbol.for('@org/gcli.builtIn.v1');

export type Definition = PlainDefinition & {
  [BUILT_IN]?: (context: Context, node: CommandNode) => Promise<void>;
};

const COMMAND_NAME = /^(?!-)[!-~\u00a1-\uffff]+$/;

/** The definition behind what `defineCommand` or cflag's `command` built. A definition is its own. */
function definitionOf(command: unknown): Definition | undefined {
  if (typeof command !== 'object' || command === null) return undefined;
  return (command as { [DEFINITION]?: Definition })[DEFINITION] ?? (command as Definition);
}

/** A command at its place in an app. The root is the app itself. */
export class CommandNode {
  /** The program's name, then those of the commands down to this one. */
  readonly names: readonly string[];
  readonly parent: CommandNode | undefined;
  /** How the parent lists it, which for a lazy command is known before it loads. */
  readonly listing: Omit<LazyCommand, 'load'> & Partial<LazyCommand>;
  readonly children: CommandNode[] = [];
  /** The children by name and by alias. */
  readonly byWord = new Map<string, CommandNode>();
  definition: Definition;
  #scope: Scope | undefined;

  constructor(definition: Definition, kind: keyof typeof KEYS_OF, parent?: CommandNode) {
    this.names = [...(parent?.names ?? []), definition.name];
    this.parent = parent;
    this.listing = definition;
    this.definition = definition;
    if (kind === 'lazy') this.#checkKeys(definition, kind);
    else this.#define(definition, kind);
  }

  get isLoaded(): boolean {
    return this.#scope !== undefined;
  }

  /** What the command accepts. A lazy command must be loaded first. */
  get level(): Level {
    return (this.#scope as Scope).level;
  }

  get root(): CommandNode {
    return this.parent?.root ?? this;
  }

  get isRunnable(): boolean {
    return (this.definition.run ?? this.definition[BUILT_IN]) !== undefined;
  }

  get visibleChildren(): CommandNode[] {
    return this.children.filter((child) => !child.listing.hidden);
  }

  /** The child that runs when none is named. */
  findDefault(): CommandNode | undefined {
    const name = this.definition.defaultCommand;
    if (name === undefined) return undefined;
    const child = this.byWord.get(name);
    if (child) return child;
    throw this.#mistake(
      `its defaultCommand "${name}" is not one of its commands.${didYouMean(name, this.byWord.keys())}`,
    );
  }

  helpTopic(): HelpTopic {
    const fallback = this.findDefault();
    const commands = this.visibleChildren.map((child) => {
      const { name, aliases = [], desc, category } = child.listing;
      return { name, aliases, desc, category, isDefault: child === fallback };
    });
    const aliases = (this.parent && this.listing.aliases) ?? [];
    return { level: this.level, names: this.names, app: { aliases, commands, runnable: this.isRunnable } };
  }

  add(command: unknown): void {
    const definition = definitionOf(command);
    if (typeof definition?.name !== 'string')
      throw this.#mistake('each of its commands must be an object with a name.');
    const child = new CommandNode(definition, 'load' in definition ? 'lazy' : 'command', this);
    const words = [definition.name, ...(definition.aliases ?? [])];
    for (const word of words) {
      if (!COMMAND_NAME.test(word))
        throw this.#mistake(`"${word}" cannot be a command's name, which is one word that starts with no dash.`);
      if (this.byWord.has(word)) throw this.#mistake(`two of its commands are called "${word}".`);
    }
    this.children.push(child);
    for (const word of words) this.byWord.set(word, child);
  }

  /** Loads a lazy command and checks its definition. */
  async load(): Promise<void> {
    if (this.isLoaded) return;
    const loaded: unknown = await this.listing.load?.();
    // Another run may have loaded it meanwhile.
    if (this.isLoaded) return;
    const definition = definitionOf((loaded as { default?: unknown } | undefined)?.default ?? loaded);
    if (!definition || Symbol.toStringTag in definition)
      throw this.#mistake('its module has no command as its default export.');
    this.#define({ desc: this.listing.desc, ...definition }, 'command');
  }

  /** This command and all below it, loaded. */
  async walk(childrenOf = (node: CommandNode): CommandNode[] => node.children): Promise<CommandNode[]> {
    await this.load();
    const nodes: CommandNode[] = [this];
    for (const child of childrenOf(this)) nodes.push(...(await child.walk(childrenOf)));
    return nodes;
  }

  /** Says in which command a `DefinitionError` about an option arose. */
  locate(error: unknown): unknown {
    if (!(error instanceof DefinitionError) || error.option === undefined) return error;
    return new DefinitionError(`Command "${this.names.join(' ')}": ${error.message}`, { option: error.option });
  }

  #define(definition: Definition, kind: keyof typeof KEYS_OF): void {
    this.#checkKeys(definition, kind);
    if (definition.run && definition.defaultCommand !== undefined)
      throw this.#mistake('it cannot have both "run" and "defaultCommand".');
    try {
      this.#scope = (definition[BUILT_IN] ? compileDetachedScope : compileScope)(
        definition,
        this.parent ? this.parent.#scope : undefined,
      );
    } catch (error) {
      throw this.locate(error);
    }
    this.definition = definition;
    try {
      for (const command of definition.commands ?? []) this.add(command);
      // An app that lists no commands gets them from `add`.
      if (kind !== 'app' || definition.commands) this.findDefault();
    } catch (error) {
      // A lazy command that failed must fail again, not run half built.
      this.#scope = undefined;
      this.children.length = 0;
      this.byWord.clear();
      throw error;
    }
  }

  #checkKeys(definition: object, kind: keyof typeof KEYS_OF): void {
    const problem = findBadKey(definition, KEYS_OF[kind]);
    if (problem) throw this.#mistake(problem);
  }

  #mistake(problem: string): DefinitionError {
    return new DefinitionError(`Command "${this.names.join(' ')}": ${problem}`);
  }
}
