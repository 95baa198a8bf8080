const LONGEST_WORD = 100;

/** Edits between two words, where swapping two neighbours counts as one. */
function distance(a: string, b: string): number {
  let older: number[] = [];
  let last = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const swapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      row[j] = Math.min(
        (last[j] as number) + 1,
        (row[j - 1] as number) + 1,
        (last[j - 1] as number) + (a[i - 1] === b[j - 1] ? 0 : 1),
        swapped ? (older[j - 2] as number) + 1 : Number.POSITIVE_INFINITY,
      );
    }
    older = last;
    last = row;
  }
  return last[b.length] as number;
}

/** The candidates that a mistyped word may have meant, the nearest first. */
export function suggest(word: string, candidates: Iterable<string>, most = 3): string[] {
  if (word === '' || word.length > LONGEST_WORD) return [];
  const typed = word.toLowerCase();
  const allowed = Math.min(3, Math.floor((typed.length + 1) / 3));
  const near: { candidate: string; edits: number }[] = [];
  for (const candidate of new Set(candidates)) {
    const known = candidate.toLowerCase();
    const edits = distance(typed, known.slice(0, LONGEST_WORD));
    if (edits <= allowed || (typed.length > 1 && known.startsWith(typed))) near.push({ candidate, edits });
  }
  return near
    .sort((a, b) => a.edits - b.edits)
    .slice(0, most)
    .map(({ candidate }) => candidate);
}

/** ` Did you mean "x"?` for the nearest candidate, or nothing. */
export function didYouMean(word: string, candidates: Iterable<string>): string {
  const [nearest] = suggest(word, candidates, 1);
  return nearest === undefined ? '' : ` Did you mean "${nearest}"?`;
}
