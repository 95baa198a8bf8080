import type { Io, OutputStream } from '@org/goutil/internal/terminal';

/**
 * Has `makeWay` carry out every write to the terminal, so that a log line is not drawn over.
 * @returns a function that ends this.
 */
export function watchWrites({ stdout, stderr }: Io, makeWay: (write: () => void, chunk: unknown) => void): () => void {
  let isWatching = true;
  const terminals = new Set([stdout, stderr].filter((stream) => stream.isTTY));
  const wrapped = Array.from(terminals, (stream) => {
    const inner = stream.write;
    stream.write = ((...values: Parameters<OutputStream['write']>): boolean => {
      if (!isWatching) return inner.apply(stream, values);
      let hasRoom = true;
      makeWay(() => {
        hasRoom = inner.apply(stream, values);
      }, values[0]);
      return hasRoom;
    }) as OutputStream['write'];
    return { stream, inner, outer: stream.write };
  });
  return () => {
    isWatching = false;
    for (const { stream, inner, outer } of wrapped) if (stream.write === outer) stream.write = inner;
  };
}
