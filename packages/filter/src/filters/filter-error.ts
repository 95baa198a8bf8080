import { BrandedError } from '@org/goutil/internal';

/** A value that a filter cannot take. A custom filter throws one to fail. */
export class FilterError extends BrandedError {
  static override readonly brand: string = 'FilterError';
  /** The first name of the filter that failed. */
  filter: string | undefined;

  constructor(message = 'The value is not valid.', options?: { filter?: string; cause?: unknown }) {
    super(message, options);
    this.filter = options?.filter;
  }
}
