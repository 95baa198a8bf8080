const LONGEST_QUOTE = 40;
const LONGEST_LIST = 8;

/** `12,345`, without the start-up cost of `Intl`. */
export function grouped(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}

/** `1 record`, `2 records`. */
export function counted(count: number, noun: string): string {
  return `${grouped(count)} ${noun}${count === 1 ? '' : 's'}`;
}

/** Text from a file, cut short and in quotes, for use in a sentence. */
export function quoted(text: string): string {
  return JSON.stringify(text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text);
}

/** `"a", "b" and 3 more`. */
export function quotedList(texts: readonly string[]): string {
  const shown = texts.slice(0, LONGEST_LIST).map(quoted).join(', ');
  return texts.length > LONGEST_LIST ? `${shown} and ${grouped(texts.length - LONGEST_LIST)} more` : shown;
}
