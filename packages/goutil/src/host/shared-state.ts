/** State that all copies of a package share. The key ends in a version, which changes whenever the state's shape does. */
export function sharedState<State>(key: `${string}.v${number}`, create: () => State): State {
  const holder = globalThis as unknown as Record<symbol, State | undefined>;
  const symbol = Symbol.for(`@org/${key}`);
  holder[symbol] ??= create();
  return holder[symbol];
}
