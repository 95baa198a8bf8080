import { compileField, type Dialect, type Field } from './field.js';
import { mistake, unknownWord } from './mistake.js';
import type { LevelDefinition } from './types.js';

/** The key under which a built command keeps its definition, also for another copy of the package. */
export const DEFINITION: unique symbol = Symbol.for('@org/cflag.definition.v1');

/** All that one command accepts, with what the commands above it accept. */
export interface Level {
  readonly definition: LevelDefinition;
  readonly version: string | undefined;
  /** The inherited options come first. */
  readonly options: readonly Field[];
  readonly inheritedCount: number;
  readonly args: readonly Field[];
  /** The options, then the arguments. */
  readonly fields: readonly Field[];
  /** The options by each of their spellings. */
  readonly flags: ReadonlyMap<string, Field>;
}

/** The keys that `conflicts` or `requires` names. */
export function keysIn(relation: string | readonly string[] | undefined): readonly string[] {
  return typeof relation === 'string' ? [relation] : (relation ?? []);
}

function checkRelations(option: Field, options: readonly Field[]): void {
  const { conflicts, requires } = option.definition;
  if (conflicts === undefined && requires === undefined) return;
  const others = options.filter((other) => other !== option).map((other) => other.key);
  for (const key of [...keysIn(conflicts), ...keysIn(requires)]) {
    if (!others.includes(key)) throw mistake(option, unknownWord('key of another option', key, others));
  }
}

function compileArguments(definition: LevelDefinition, dialect: Dialect): Field[] {
  const args: Field[] = [];
  for (const key of Object.keys(definition.args ?? {})) {
    const argument = compileField('argument', key, definition.args?.[key], dialect);
    const previous = args.at(-1);
    // JavaScript lists such keys first, wherever they were written.
    if (String(Number(key)) === key) throw mistake(argument, 'a number cannot be its key.');
    if (previous?.repeats) throw mistake(previous, 'only the last argument can take several words.');
    if (argument.definition.required && previous && !previous.definition.required) {
      throw mistake(argument, `it is required, so it cannot follow the optional "${previous.key}".`);
    }
    if (argument.repeats && definition.passThrough) {
      throw mistake(argument, 'it takes every word, which leaves none for "passThrough".');
    }
    args.push(argument);
  }
  return args;
}

/** Checks a command's options and arguments, and indexes them. */
export function compileLevel(definition: LevelDefinition, dialect: Dialect, parent?: Level): Level {
  const options = parent ? parent.options.slice() : [];
  const inheritedCount = options.length;
  const flags = new Map(inheritedCount > 0 ? parent?.flags : undefined);
  for (const key of Object.keys(definition.options ?? {})) {
    const option = compileField('option', key, definition.options?.[key], dialect);
    if (inheritedCount > 0 && parent?.options.some((inherited) => inherited.key === key)) {
      throw mistake(option, 'a command above has an option with this key.');
    }
    for (const flag of option.flags) {
      const owner = flags.get(flag);
      if (owner) throw mistake(option, `${flag} already belongs to the option "${owner.key}".`);
      flags.set(flag, option);
    }
    options.push(option);
  }
  for (let at = inheritedCount; at < options.length; at++) checkRelations(options[at] as Field, options);
  const version = definition.version ?? parent?.version;
  const args = compileArguments(definition, dialect);
  return { definition, version, options, inheritedCount, args, fields: options.concat(args), flags };
}
