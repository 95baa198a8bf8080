const BRAND = /* @__PURE__ */ Symbol.for('@org/error.v1');

/** An error that `instanceof` recognises across copies of a package. A subclass sets `static readonly brand` to its name. */
export class BrandedError extends Error {
  static readonly brand: string = 'Error';

  constructor(message?: string, options?: { cause?: unknown }) {
    super(message, options);
    Object.defineProperties(this, {
      name: { value: new.target.brand, writable: true, configurable: true },
      [BRAND]: { value: new.target.brand },
    });
  }

  static [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: `this` is the subclass on the right of `instanceof`
    return isInstance(value, this);
  }
}

function isInstance(value: unknown, kind: typeof BrandedError): boolean {
  if (Object.prototype.isPrototypeOf.call(kind.prototype, value as object)) return true;
  return Object.hasOwn(kind, 'brand') && (value as { [BRAND]?: string } | undefined)?.[BRAND] === kind.brand;
}

/** A mistake in a definition (rules, options, commands), thrown when that definition is built. */
export class DefinitionError extends BrandedError {
  static override readonly brand: string = 'DefinitionError';
  /** The key, as written, whose rules hold the mistake. */
  readonly field: string | undefined;
  /** The name of the option that holds the mistake. */
  readonly option: string | undefined;

  constructor(message: string, where: { field?: string | undefined; option?: string | undefined } = {}) {
    super(message);
    this.field = where.field;
    this.option = where.option;
  }
}
