/**
 * A figure with as many digits as a benchmark can vouch for.
 * @param {number | undefined} figure
 */
export function short(figure) {
  if (figure === undefined || Number.isNaN(figure)) return '-';
  return figure >= 100 ? String(Math.round(figure)) : figure.toPrecision(figure < 1 ? 2 : 3);
}

/**
 * Prints a Markdown table.
 * @param {readonly string[]} head
 * @param {readonly (readonly string[])[]} rows
 */
export function printTable(head, rows) {
  for (const row of [head, head.map(() => '---'), ...rows]) console.log(`| ${row.join(' | ')} |`);
  console.log();
}

/**
 * Prints a figure beside its goal. A miss, or a figure that could not be taken, makes the process exit 1.
 * @param {string} label
 * @param {number} figure
 * @param {{ atLeast: number } | { atMost: number }} goal
 */
export function holdGoal(label, figure, goal) {
  const [isMet, wanted] =
    'atLeast' in goal
      ? [figure >= goal.atLeast, `at least ${goal.atLeast}`]
      : [figure <= goal.atMost, `at most ${goal.atMost}`];
  console.log(`${isMet ? 'ok  ' : 'MISS'} ${label}: ${short(figure)} (goal: ${wanted})`);
  if (!isMet) process.exitCode = 1;
}
