/**
 * The names that the user asked for, or all if none. An unknown name ends the process with the known ones.
 * @template {string} Name
 * @param {string} kind
 * @param {readonly Name[]} known
 * @param {readonly string[] | undefined} asked
 * @returns {Name[]}
 */
export function choose(kind, known, asked) {
  if (!asked?.length) return [...known];
  return asked.map((name) => {
    const found = known.find((candidate) => candidate === name);
    if (found !== undefined) return found;
    console.error(`There is no ${kind} "${name}". Choose from: ${known.join(', ')}`);
    return process.exit(2);
  });
}
