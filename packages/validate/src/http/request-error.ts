import { BrandedError } from '@org/goutil/internal';

/** A request that cannot be read. Its message is fit to show to the client. */
export class RequestError extends BrandedError {
  static override readonly brand: string = 'RequestError';
  /** 400 for a malformed request, 413 for one past a limit, 415 for a type, charset or encoding that is not supported. */
  readonly status: 400 | 413 | 415;

  constructor(status: 400 | 413 | 415, message: string, options?: { cause?: unknown }) {
    super(message, options);
    this.status = status;
  }
}

/** A client's text for a message: quoted, and short whatever was sent. */
export function quoted(text: string): string {
  return JSON.stringify(text.length > 60 ? `${text.slice(0, 60)}…` : text);
}
