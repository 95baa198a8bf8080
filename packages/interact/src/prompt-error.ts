import { BrandedError } from '@org/goutil/internal/terminal';

/** Why a prompt gave no answer. */
export class PromptError extends BrandedError {
  static override readonly brand: string = 'PromptError';
  /** `invalid` for a refused answer, `eof` if there was none to read, `cancelled` after Ctrl-C, a signal or an abort. */
  readonly code: 'invalid' | 'eof' | 'cancelled';

  constructor(code: PromptError['code'], message: string, options?: { cause?: unknown }) {
    super(message, options);
    this.code = code;
  }
}
