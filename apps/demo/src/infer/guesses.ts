import { quoted } from '../wording.js';
import { MOST_CHOICES, type Profile } from './profile.js';

/** The rules that are proposed for one field. */
export interface Guess {
  /** The field's key in a rules file. */
  field: string;
  rules: string;
  /** What the data left open. */
  doubt?: string | undefined;
}

/** Each value must recur this often on average before a field is taken for a choice. */
const LEAST_REPEATS = 4;
/** A value that can stand in an `in:` rule as it is. */
const PLAIN_CHOICE = /^[\p{L}\p{N}](?:[\p{L}\p{N} _./-]{0,30}[\p{L}\p{N}])?$/u;

function scalarRule(profile: Profile): Pick<Guess, 'rules' | 'doubt'> {
  const [first, ...others] = profile.candidates.map((candidate) => candidate.rule);
  const samples = [...profile.samples].map(String);
  if (first?.startsWith('date:')) {
    const rival = others.find((rule) => rule.startsWith('date:') && rule[5] !== first[5]);
    return { rules: first, doubt: rival && `No date shows whether the day comes first. If it does not, use ${rival}.` };
  }
  if (first !== 'string') return { rules: first ?? 'safe' };
  const withComma = profile.mayBeNumbers && samples.find((sample) => sample.includes(','));
  if (withComma) {
    return {
      rules: first,
      doubt: `If ${quoted(withComma)} is a number, use the rule number, and check with --decimal.`,
    };
  }
  const recur =
    samples.length > 1 && samples.length <= MOST_CHOICES && profile.scalars >= LEAST_REPEATS * samples.length;
  const isChoice = recur && samples.every((sample) => PLAIN_CHOICE.test(sample));
  return { rules: isChoice ? `in:${samples.sort().join(',')}` : first };
}

function typeRule(profile: Profile, isItem: boolean): Pick<Guess, 'rules' | 'doubt'> {
  const kinds = [profile.scalars, profile.lists, profile.objects].filter(Boolean).length;
  if (kinds > 1) return { rules: 'safe', doubt: 'Its values are of several kinds.' };
  if (kinds === 0) return { rules: 'safe', doubt: 'It has no values to go by.' };
  const guess = profile.scalars > 0 ? scalarRule(profile) : { rules: profile.lists > 0 ? 'array' : 'object' };
  // A blank item of a list is checked like any value.
  return isItem && profile.blanks > 0 && guess.rules !== 'string' ? { rules: 'safe' } : guess;
}

function guessField(field: string, profile: Profile, chances: number | undefined): Guess[] {
  const { rules: type, doubt } = typeRule(profile, chances === undefined);
  const presence = profile.filled === chances ? 'required|' : profile.nulls > 0 ? 'nullable|' : '';
  const guess = { field, rules: presence + type, doubt };
  if (type === 'object') return [guess, ...guessFields(profile, `${field}.`)];
  return type === 'array' && profile.item ? [guess, ...guessField(`${field}.*`, profile.item, undefined)] : [guess];
}

/** The rules for the fields of the objects in a profile, such that all of those objects pass. */
export function guessFields({ children = new Map(), objects }: Profile, prefix = ''): Guess[] {
  return [...children].flatMap(([key, child]) =>
    // A path cannot name these keys.
    key === '' || key === '*' || key.endsWith('\\')
      ? []
      : guessField(prefix + key.replaceAll('.', '\\.'), child, objects),
  );
}

/** The guesses as the `rules` of a rules file. */
export function rulesOf(guesses: readonly Guess[]): Record<string, string> {
  return Object.fromEntries(guesses.map(({ field, rules }) => [field, rules]));
}
