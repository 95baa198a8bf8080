const ANY_LINES = '…';

/** Editors strip spaces at the end of a line, so they cannot count. */
const linesOf = (text: string) =>
  text.trim()
    ? text
        .trimEnd()
        .split('\n')
        .map((line) => line.trimEnd())
    : [];

function matches(expected: string[], actual: string[]): boolean {
  let positions = [0];
  for (const line of expected) {
    const [first = Number.POSITIVE_INFINITY] = positions;
    positions =
      line.trim() === ANY_LINES
        ? Array.from({ length: actual.length + 1 - first }, (_, index) => first + index)
        : positions.filter((position) => actual[position] === line).map((position) => position + 1);
  }
  return positions.includes(actual.length);
}

/** Says how the output differs from what the page shows, if it does. */
export function outputMismatch(shown: string, printed: string): string | undefined {
  if (matches(linesOf(shown), linesOf(printed))) return undefined;
  return `The output differs.\n--- the page shows\n${shown.trimEnd()}\n--- it printed\n${printed.trimEnd()}\n---`;
}
