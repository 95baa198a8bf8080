import { sanitize } from '../ansi/sanitize.js';

/** A value as text that holds no escape codes. */
export function asPlainText(value: unknown): string {
  return sanitize(String(value), { keepNewlines: true, keepTabs: true });
}

/** Makes text safe to put among tags: `render` shows it as it is, with its control characters spelled out. */
export function escapeTags(text: string): string {
  return asPlainText(text).replace(/\\+<?|</g, (run, index: number, whole: string) => {
    if (run.endsWith('<')) return `${run.slice(0, -1).repeat(2)}\\<`;
    // A last backslash would escape a tag that follows. Doubled before an empty tag, it is right whatever follows.
    return index + run.length === whole.length ? `${run}${run}<b></>` : run;
  });
}
