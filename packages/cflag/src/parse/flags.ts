import { suggest } from '@org/goutil/internal/terminal';
import type { Field } from '../definition/field.js';
import type { Level } from '../definition/level.js';
import { quote, UsageError } from './usage-error.js';

export type BuiltIn = 'help' | 'version' | 'noColor' | 'noInteractive';

/** One flag of a word. `-abc` holds three. */
export interface FlagUse {
  readonly flag: string;
  /** `undefined` if the command has no such flag. */
  readonly target: Field | BuiltIn | undefined;
  readonly negated: boolean;
  /** The value, if the same word holds it. */
  readonly value: string | undefined;
}

const BUILT_INS = new Map<string, BuiltIn>([
  ['-h', 'help'],
  ['--help', 'help'],
  ['-V', 'version'],
  ['--version', 'version'],
  ['--no-color', 'noColor'],
  ['--no-interactive', 'noInteractive'],
]);

/** The built-in meaning of a flag, which an option of the same name overrides. */
export function builtInOf(level: Level, flag: string): BuiltIn | undefined {
  const builtIn = BUILT_INS.get(flag);
  return builtIn === 'version' && level.version === undefined ? undefined : builtIn;
}

/** The spellings of a built-in flag that no option has taken. */
export function builtInFlags(level: Level, builtIn?: BuiltIn): string[] {
  return [...BUILT_INS.keys()].filter((flag) => {
    const target = readFlags(level, flag)?.[0]?.target;
    return builtIn ? target === builtIn : typeof target === 'string';
  });
}

function readLong(level: Level, word: string): FlagUse {
  const equals = word.indexOf('=');
  const flag = equals === -1 ? word : word.slice(0, equals);
  const value = equals === -1 ? undefined : word.slice(equals + 1);
  const option = level.flags.get(flag);
  if (option) return { flag, target: option, negated: false, value };
  const opposite = flag.startsWith('--no-') ? level.flags.get(`--${flag.slice(5)}`) : undefined;
  if (opposite && !opposite.takesWord) return { flag, target: opposite, negated: true, value };
  return { flag, target: builtInOf(level, flag), negated: false, value };
}

function readShorts(level: Level, word: string): FlagUse[] {
  const uses: FlagUse[] = [];
  for (let at = 1; at < word.length; at++) {
    const flag = `-${String.fromCodePoint(word.codePointAt(at) as number)}`;
    const option = level.flags.get(flag);
    const target = option ?? builtInOf(level, flag);
    const hasEquals = word[at + 1] === '=';
    const hasValue = hasEquals || (option?.takesWord && at + 1 < word.length);
    uses.push({ flag, target, negated: false, value: hasValue ? word.slice(at + (hasEquals ? 2 : 1)) : undefined });
    if (hasValue || !target) break;
  }
  return uses;
}

/** Whether the command has each of the flags. Reading stops at an unknown one, so that would be the last. */
export function allKnown(uses: readonly FlagUse[]): boolean {
  return uses[uses.length - 1]?.target !== undefined;
}

/** The flags that a word holds. A plain word, `-` and a negative number hold none. */
export function readFlags(level: Level, word: string): FlagUse[] | undefined {
  if (word.length < 2 || word[0] !== '-') return undefined;
  if (word[1] === '-') return [readLong(level, word)];
  const uses = readShorts(level, word);
  return allKnown(uses) || !/^-\.?\d/.test(word) ? uses : undefined;
}

export function unknownOption(level: Level, word: string, flag: string): UsageError {
  const shown = level.options.filter((option) => !option.definition.hidden);
  const known = [...shown.flatMap((option) => option.flags), ...builtInFlags(level)];
  if (flag.startsWith('--no-')) {
    known.push(...shown.flatMap((option) => (option.takesWord ? [] : `--no-${option.label.slice(2)}`)));
  }
  // Without their dashes, `-name` finds `--name`, and `--v` finds `-v`.
  const bare = (text: string): string => text.replace(/^--?/, '');
  const meant = word.startsWith('--') ? known : known.filter((candidate) => candidate.startsWith('--'));
  const byName = new Map(meant.map((candidate) => [bare(candidate), candidate]));
  const nearest = suggest(bare(word.split('=', 1)[0] as string), byName.keys(), 1);
  const suggestions = nearest.map((name) => byName.get(name) as string);
  return new UsageError('unknown_option', `Unknown option ${quote(flag)}.`, { subject: flag, suggestions });
}
