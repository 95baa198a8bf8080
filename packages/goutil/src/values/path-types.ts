// What `splitPath` does, for the type checker. Each of these takes a union of paths.

/** The first key of a path, as written. */
export type PathHead<Path> = Path extends `${infer Head}.${infer Rest}`
  ? Head extends `${string}\\`
    ? `${Head}.${PathHead<Rest>}`
    : Head
  : Path & string;

/** The rest of each path that leads through `Head`. */
export type PathsBelow<Path, Head extends string> = Path extends `${Head}.${infer Rest}` ? Rest : never;

/** The property that a key of a path names. */
export type UnescapedKey<Key> = Key extends `${infer Left}\\.${infer Right}`
  ? `${Left}.${UnescapedKey<Right>}`
  : Key & string;
