import { nameToEmoji } from 'gemoji';

// It stops before the closing colon, which may open the next name if this one is unknown.
const NAME = /:([\w+-]+)(?=:)/g;
/** Times and addresses, such as `10:100:20` and `fe80:a:1`, hold names by chance. */
const NUMBERS = /^[\da-f]:[\da-f]+:[\da-f]$/i;

/** Replaces GitHub's emoji names, such as `:smile:` and `:+1:`. Unknown names stay as they are. */
export function emoji(text: string): string {
  let result = '';
  let done = 0;
  for (const { 1: name = '', index } of text.matchAll(NAME)) {
    const end = index + name.length + 2;
    if (index < done || !Object.hasOwn(nameToEmoji, name)) continue;
    if (index > 0 && NUMBERS.test(text.slice(index - 1, end + 1))) continue;
    result += text.slice(done, index) + nameToEmoji[name];
    done = end;
  }
  return result + text.slice(done);
}
