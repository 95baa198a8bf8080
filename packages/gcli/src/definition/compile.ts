import { COMMAND_KEYS, compileLevel, createDialect, type Keys, type Level, mistake, SHAPES } from '@org/cflag/internal';
import { rulesCheckOf } from './rules.js';
import type { OptionMap, PlainDefinition } from './types.js';

const DIALECT = /* @__PURE__ */ createDialect(
  { rules: SHAPES.any, prompt: SHAPES.text, secret: SHAPES.switch, complete: SHAPES.callback },
  rulesCheckOf,
);
const PARENT_KEYS: Keys = { ...COMMAND_KEYS, commands: SHAPES.list, defaultCommand: SHAPES.text };
const LISTING_KEYS: Keys = {
  name: SHAPES.text,
  desc: SHAPES.text,
  aliases: SHAPES.texts,
  category: SHAPES.text,
  hidden: SHAPES.switch,
};

/** The keys that each kind of definition may have. */
export const KEYS_OF: Record<'app' | 'command' | 'lazy', Keys> = {
  app: { ...PARENT_KEYS, config: SHAPES.callback },
  command: { ...PARENT_KEYS, ...LISTING_KEYS, inherits: SHAPES.maps },
  lazy: { ...LISTING_KEYS, load: SHAPES.callback },
};

/** A command's options, after those that it inherits, by the commands that declare them. */
export interface Scope {
  readonly level: Level;
  /** The options of this command and of all above it, as they were written. */
  readonly declared: readonly OptionMap[];
}

type Body = Pick<PlainDefinition, 'options' | 'inherits'>;

/**
 * The options that a command declares. What `inherits` lists and no command above has becomes its own,
 * so the values keep their types wherever the command runs.
 */
function ownOptions({ options = {}, inherits }: Body, above: readonly OptionMap[]): OptionMap {
  if (inherits === undefined) return options;
  const adopted = inherits.flatMap(Object.entries).filter(([key, option]) => {
    const place = { kind: 'option', key } as const;
    if (Object.hasOwn(options, key)) throw mistake(place, 'the command both inherits and declares it.');
    const owner = above.find((declared) => Object.hasOwn(declared, key));
    if (owner && owner[key] !== option) throw mistake(place, 'it is not the option that the command above declares.');
    return !owner;
  });
  return { ...Object.fromEntries(adopted), ...options };
}

/** Checks and indexes a command's options and arguments, under those of its parent. */
export function compileScope(definition: Body, parent?: Scope): Scope {
  const above = parent?.declared ?? [];
  const options = ownOptions(definition, above);
  const level = compileLevel(definition.inherits ? { ...definition, options } : definition, DIALECT, parent?.level);
  return { level, declared: [...above, options] };
}

/** As `compileScope`, for a command that accepts the flags above it but neither needs them nor clashes with them. */
export function compileDetachedScope(definition: Body, parent?: Scope): Scope {
  const { level, declared } = compileScope(definition);
  const flags = new Map([...(parent?.level.flags ?? []), ...level.flags]);
  return { level: { ...level, flags, version: parent?.level.version }, declared };
}
