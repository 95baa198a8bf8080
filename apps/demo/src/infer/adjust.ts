import type { Io } from '@org/gcli';
import { ask, multiSelect } from '@org/interact';
import type { Guess } from './guesses.js';

/** Gives the first failure of the data under some rules. */
type Trial = (guesses: readonly Guess[]) => Promise<string | undefined>;

/** Asks for one field's rules until they are well formed and the data passes them. */
async function askRules(guesses: readonly Guess[], guess: Guess, trial: Trial, io: Io): Promise<Guess[]> {
  const withRules = (rules: string): Guess[] =>
    guesses.map((other) =>
      other.field === guess.field && rules !== guess.rules ? { ...guess, rules, doubt: undefined } : other,
    );
  const validate = async (rules: string): Promise<true | string> => {
    try {
      return (await trial(withRules(rules))) ?? true;
    } catch (error) {
      return (error as Error).message;
    }
  };
  return withRules(await ask(`Rules for ${guess.field}?`, { default: guess.rules, validate, io }));
}

/** Lets the user change the rules of the fields that they pick. */
export async function adjustGuesses(proposed: readonly Guess[], trial: Trial, io: Io): Promise<Guess[]> {
  const choices = proposed.map((guess) => ({ value: guess, label: guess.field, hint: guess.rules }));
  const picked = await multiSelect('Which rules do you want to change?', choices, { default: [], io });
  let guesses = [...proposed];
  for (const guess of picked) guesses = await askRules(guesses, guess, trial, io);
  return guesses;
}
