/** Takes chunks until their lengths reach `length`, and leaves the rest in the iterator. */
export async function takeAtLeast<Chunk extends { length: number }>(
  chunks: AsyncIterator<Chunk>,
  length: number,
): Promise<Chunk[]> {
  const taken: Chunk[] = [];
  for (let total = 0; total < length; ) {
    const next = await chunks.next();
    if (next.done) break;
    taken.push(next.value);
    total += next.value.length;
  }
  return taken;
}
