// A run of capitals is one word, but for a last capital that starts the next word: parse|HTTP|Response.
const WORD = /(?:[\p{Lu}\p{Lt}]\p{M}*(?![\p{Ll}\p{M}]))+\p{N}*|[\p{L}\p{N}][\p{Ll}\p{Lm}\p{Lo}\p{M}\p{N}]*/gu;

function lowerWords(text: string): string[] {
  return (text.match(WORD) ?? []).map((word) => word.toLowerCase());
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
