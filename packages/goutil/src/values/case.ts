// A word ends at a separator and before a capital. A run of capitals is one word, but for a last one that starts the next:
// parse|HTTP|Response. No loop is unbounded, since that overflows the regex stack on a word of some megabytes.
const WORD_BREAK =
  '[^\\p{L}\\p{N}\\p{M}]\\p{M}{0,30}|(?=[\\p{Lu}\\p{Lt}])(?:(?<![\\p{Lu}\\p{Lt}]\\p{M}{0,30})|(?=.\\p{M}{0,30}\\p{Ll}))';

// Built on first use: as a literal, its Unicode properties would add 2 ms to every import.
let wordBreak: RegExp | undefined;

function lowerWords(text: string): string[] {
  wordBreak ??= new RegExp(WORD_BREAK, 'u');
  return text
    .split(wordBreak)
    .filter(Boolean)
    .map((word) => word.toLowerCase());
}

/** The text with its first character in upper case. */
export function upperFirst(text: string): string {
  return text.replace(/^./su, (first) => first.toUpperCase());
}

/** The text with its first character in lower case. */
export function lowerFirst(text: string): string {
  return text.replace(/^./su, (first) => first.toLowerCase());
}

/** The text with the first character of each space-separated word in upper case. */
export function upperWords(text: string): string {
  return text.replace(/(?<!\S)\S/gu, (first) => first.toUpperCase());
}

/** `user_first-name` as `userFirstName`. */
export function camelCase(text: string): string {
  return lowerWords(text)
    .map((word, index) => (index === 0 ? word : upperFirst(word)))
    .join('');
}

/** `parseHTTPResponse` as `parse_http_response`. */
export function snakeCase(text: string): string {
  return lowerWords(text).join('_');
}

/** `parseHTTPResponse` as `parse-http-response`. */
export function kebabCase(text: string): string {
  return lowerWords(text).join('-');
}
