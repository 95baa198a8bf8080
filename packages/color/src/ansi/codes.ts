// biome-ignore-all lint/suspicious/noControlCharactersInRegex: escape codes are made of control characters

/** Any whole escape code. No part can run past the start of the next code, so a search takes linear time. */
export const ESCAPE_CODE =
  /(?:\x1b\[|\x9b)[0-?]*[ -/]*[@-~]|(?:\x1b[\]PX^_]|\x9d)[^\x07\x1b\x9c\x9d]*(?:\x07|\x1b\\|\x9c)|\x1b[ -/]*[0-~]/g;

/** A code that sets colours and styles. Like a link it is repeated on each wrapped line, hence the limit on its length. */
export const STYLE_CODE = /\x1b\[([\d;:]{0,64})m/y;

/** A code that starts a hyperlink or, with an empty address, ends it. */
export const LINK_CODE = /\x1b\]8;[ -:<-~]{0,256};([^\0-\x1f\x7f-\x9f]{0,8192})(?:\x07|\x1b\\)/y;

/** The match of a sticky pattern at one index. */
export function matchAt(pattern: RegExp, text: string, index: number): RegExpExecArray | null {
  pattern.lastIndex = index;
  return pattern.exec(text);
}

export function styleCode(parameters: string | number): string {
  return `\x1b[${parameters}m`;
}

export function linkCode(address: string): string {
  return `\x1b]8;;${address}\x07`;
}

/** Splits the parameters of a style code into settings: `1;38;5;208` holds `1` and `38;5;208`. */
export function settingsOf(parameters: string): string[] {
  const withZeros = parameters.split(';').map((parameter) => parameter || '0');
  return withZeros.join(';').match(/[345]8;(?:5;\d+|2(?:;\d+){3})|[^;]+/g) as string[];
}

/** Removes all escape codes: colours, links and cursor movement. */
export function strip(text: string): string {
  return text.replace(ESCAPE_CODE, '');
}
