import { BrandedError } from '@org/goutil/internal/terminal';

/** What kind of mistake a command line holds. These codes never change. */
export type UsageErrorCode =
  | 'unknown_option'
  | 'missing_value'
  | 'invalid_value'
  | 'missing_option'
  | 'missing_argument'
  | 'extra_argument'
  | 'conflict'
  | 'unknown_command';

const LONGEST_SHOWN = 80;

/** A user's word in quotes, with its control characters escaped, and cut if it is long. */
export function quote(word: string): string {
  return JSON.stringify(word.length > LONGEST_SHOWN ? `${word.slice(0, LONGEST_SHOWN)}…` : word);
}

/** A mistake on the command line. `run` prints it with a pointer to the help, and exits 2. */
export class UsageError extends BrandedError {
  static override readonly brand: string = 'UsageError';
  readonly code: UsageErrorCode;
  /** The flag, the `<argument>` or the word at fault. */
  readonly subject: string | undefined;
  /** What may have been meant, the nearest first. The message ends with them. */
  readonly suggestions: readonly string[];
  readonly exitCode: number = 2;

  constructor(
    code: UsageErrorCode,
    message: string,
    details: { subject?: string; suggestions?: readonly string[]; cause?: unknown } = {},
  ) {
    const { subject, suggestions = [], cause } = details;
    const hint = suggestions.length > 0 ? ` Did you mean ${suggestions.map(quote).join(' or ')}?` : '';
    super(message + hint, cause === undefined ? undefined : { cause });
    this.code = code;
    this.subject = subject;
    this.suggestions = suggestions;
  }
}
