const INVISIBLE_TOKEN = /'((?! )[\p{Z}\p{Cf}])'/u;

function codeOf(_token: string, character: string): string {
  return `U+${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`;
}

/** What an error of `JSON.parse` says, without the data that it may go on to quote. */
export function syntaxMessage({ message }: Error): string {
  const cause = message.replace(/(?:, (?:\.\.\.)?".*| (?:in JSON )?at position.*)$/s, '');
  return `This is not valid JSON: ${cause.replace(INVISIBLE_TOKEN, codeOf)}.`;
}

function errorIn(text: string): string {
  try {
    JSON.parse(text);
    return '';
  } catch (error) {
    return (error as Error).message;
  }
}

/** The offset of the first mistake in broken JSON. */
export function mistakeOffset(text: string): number {
  const position = /^[^"]* at position (\d+)/.exec(errorIn(text))?.[1];
  if (position !== undefined) return Number(position);
  // The engine gives no position for an unexpected token, so this finds the longest start of the text that has none.
  let [sound, broken] = [0, text.length];
  while (broken - sound > 1) {
    const length = (sound + broken) >> 1;
    if (/^(?:Unexpected token|")/.test(errorIn(text.slice(0, length)))) broken = length;
    else sound = length;
  }
  return sound;
}
