/** A JSON Schema, or some keywords of one. */
export type Keywords = Record<string, unknown>;
