import { DefinitionError, didYouMean } from '@org/goutil/internal/terminal';

export type FieldKind = 'option' | 'argument';

/** Which option or argument is meant. */
export interface Place {
  readonly kind: FieldKind;
  readonly key: string;
}

/** The error for a mistake in the definition of an option or an argument. */
export function mistake({ kind, key }: Place, problem: string): DefinitionError {
  return new DefinitionError(`${kind === 'option' ? 'Option' : 'Argument'} "${key}": ${problem}`, { option: key });
}

/** Says what is wrong with a word that is not among the known ones. */
export function unknownWord(what: string, word: string, known: Iterable<string>): string {
  return `"${word}" is not a known ${what}.${didYouMean(word, known)}`;
}
