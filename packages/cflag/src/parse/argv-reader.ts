import { toBool, toUint } from '@org/goutil/internal/terminal';
import type { Field } from '../definition/field.js';
import type { Level } from '../definition/level.js';
import { allKnown, type BuiltIn, builtInOf, type FlagUse, readFlags, unknownOption } from './flags.js';
import { quote, UsageError } from './usage-error.js';

/** Sorts the words of a command line into options, arguments and the rest. It converts nothing and never throws. */
export class ArgvReader {
  /** The command whose flags count. An app changes it after each command's name. */
  level: Level;
  /** What was typed for each field: text, a list of texts, a boolean or a count. */
  readonly typed = new Map<Field, unknown>();
  readonly rest: string[] = [];
  readonly asked: Record<BuiltIn, boolean> = { help: false, version: false, noColor: false, noInteractive: false };
  /** The first mistake. Reading goes on after it, since a later `--help` wins. */
  error: UsageError | undefined;
  /** The option that the line ends with, if it still needs its value. */
  awaitingValue: Field | undefined;
  /** Whether `--` or a passed-through word has ended the flags. */
  flagsEnded = false;
  readonly #argv: readonly string[];
  #at = 0;
  #argumentAt = 0;

  constructor(argv: readonly string[], level: Level) {
    this.#argv = argv;
    this.level = level;
  }

  /** The argument that the next plain word would fill. */
  get nextArgument(): Field | undefined {
    return this.level.args[this.#argumentAt];
  }

  /** Reads known flags, and gives the first word that is not one, without taking it. */
  readKnownFlags(): string | undefined {
    while (this.#at < this.#argv.length) {
      const word = this.#argv[this.#at] as string;
      const uses = readFlags(this.level, word);
      if (!uses || !allKnown(uses)) return word;
      this.#at++;
      for (const use of uses) this.#use(use);
    }
    return undefined;
  }

  /** Takes the word that `readKnownFlags` gave. */
  skip(): void {
    this.#at++;
  }

  /** Takes that word as a mistake if it looks like a flag, and tells whether it did. */
  refuseFlag(word: string): boolean {
    const unknown = word === '--' ? undefined : readFlags(this.level, word)?.at(-1);
    if (!unknown) return false;
    this.error ??= unknownOption(this.level, word, unknown.flag);
    this.#at++;
    return true;
  }

  /** Reads all that is left as the options and arguments of the current level. */
  readToEnd(): this {
    const { passThrough } = this.level.definition;
    for (let word = this.readKnownFlags(); word !== undefined; word = this.readKnownFlags()) {
      const passes = passThrough && !this.nextArgument;
      // After `exec ls`, the flags of `ls` pass through. Before any word, an unknown flag is a typo.
      if (!(passes && this.#argumentAt > 0) && this.refuseFlag(word)) continue;
      if (word === '--') this.#at++;
      if (word === '--' || passes) {
        this.flagsEnded = true;
        while (this.#at < this.#argv.length) this.#takeWord();
      } else this.#takeWord();
    }
    return this;
  }

  #takeWord(): void {
    const word = this.#argv[this.#at++] as string;
    const argument = this.nextArgument;
    const { rest, passThrough } = this.level.definition;
    if (argument) {
      this.#store(argument, word);
      if (!argument.repeats) this.#argumentAt++;
    } else if (rest || passThrough) this.rest.push(word);
    else this.error ??= new UsageError('extra_argument', `Unexpected argument ${quote(word)}.`, { subject: word });
  }

  #store(field: Field, word: string): void {
    const earlier = field.repeats ? (this.typed.get(field) as string[] | undefined) : undefined;
    if (earlier) earlier.push(word);
    else this.typed.set(field, field.repeats ? [word] : word);
  }

  #use({ flag, target, negated, value }: FlagUse): void {
    const option = target as Field;
    if (typeof target === 'string' || negated) {
      const on = value === undefined || toBool(value);
      if (on === undefined || (negated && value !== undefined)) {
        this.error ??= new UsageError('invalid_value', `Option ${flag} takes no value.`, { subject: flag });
        return;
      }
      // An app's own `color` switch still turns the colour of help and errors off.
      const builtIn = builtInOf(this.level, flag);
      if (builtIn) this.asked[builtIn] = on;
      if (negated) this.typed.set(option, option.type === 'count' ? 0 : false);
    } else if (value !== undefined) this.#store(option, value);
    else if (option.takesWord) this.#takeValue(option, flag);
    else this.typed.set(option, option.type === 'bool' || (toUint(this.typed.get(option)) ?? 0) + 1);
  }

  #takeValue(option: Field, flag: string): void {
    const word = this.#argv[this.#at];
    const uses = word === undefined ? undefined : readFlags(this.level, word);
    if (word !== undefined && word !== '--' && !(uses && allKnown(uses))) {
      this.#store(option, word);
      this.#at++;
      return;
    }
    if (word === undefined) this.awaitingValue = option;
    const name = flag === option.label ? flag : `${flag} (${option.label})`;
    const hint = word === undefined ? '' : ` Write a value that looks like a flag as ${option.label}=VALUE.`;
    this.error ??= new UsageError('missing_value', `Option ${name} needs a value.${hint}`, { subject: option.label });
  }
}
