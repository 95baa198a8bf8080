/** Turns the bytes of a body into its value. It refuses a body by throwing, or by rejecting from `end`. */
export interface BodyParser {
  /** The most bytes that it takes. */
  readonly limit: number;
  write(chunk: Uint8Array): void;
  end(): unknown;
}

/** The chunks as one buffer. A single chunk is not copied. */
export function joined(chunks: Uint8Array[]): Buffer {
  const [first] = chunks;
  return chunks.length === 1 && Buffer.isBuffer(first) ? first : Buffer.concat(chunks);
}
