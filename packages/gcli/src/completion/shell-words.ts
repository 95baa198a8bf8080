export type Shell = 'bash' | 'zsh' | 'fish';
type Quote = '"' | "'" | '';

/** A command line up to the cursor, as the shell would split it. Nothing is expanded. */
export interface ShellLine {
  /** The finished words, without the program's name and without redirections. */
  words: string[];
  /** The word at the cursor. */
  current: string;
  /** The quote that is open at the cursor. */
  quote: Quote;
}

/** Whether a backslash gives the next character its plain meaning, rather than standing for itself. */
function escapes(shell: Shell, quote: Quote, next: string): boolean {
  if (quote === '"') return '"\\$'.includes(next) || (next === '`' && shell !== 'fish');
  return quote === '' || (shell === 'fish' && "'\\".includes(next));
}

export function splitShellLine(line: string, shell: Shell): ShellLine {
  const words: string[] = [];
  let current: string | undefined;
  let quote: Quote = '';
  let redirects = false;
  for (let at = 0; at < line.length; at++) {
    const char = line.charAt(at);
    if (char === '\\' && line[at + 1] === '\n' && quote !== "'") at++;
    else if (char === '\\' && escapes(shell, quote, line.charAt(at + 1))) current = (current ?? '') + line.charAt(++at);
    else if (quote === '' ? char === '"' || char === "'" : char === quote) {
      quote = quote === '' ? (char as Quote) : '';
      current ??= '';
    } else if (quote !== '' || !' \t\n<>'.includes(char)) current = (current ?? '') + char;
    else {
      const isArrow = char === '<' || char === '>';
      // The digit of `2>` is a descriptor.
      if (current !== undefined && !redirects && !(isArrow && /^\d$/.test(current))) words.push(current);
      redirects = isArrow || (redirects && current === undefined);
      current = undefined;
    }
  }
  return { words: words.slice(1), current: current ?? '', quote };
}

/** Text for bash to insert where that quote is open, so that it stays text. */
export function quoteForBash(text: string, quote: Quote): string {
  if (quote === '') return text.replace(/[^\w%+,./:=@\u00a1-\uffff-]/g, '\\$&');
  // Between double quotes a backslash before `!` would be kept, so that one is escaped outside them.
  const inner =
    quote === '"' ? text.replace(/["$\\`]/g, '\\$&').replaceAll('!', '"\\!"') : text.replaceAll("'", "'\\''");
  // Readline closes the quote unless the text ends with that character.
  return inner.endsWith(quote) ? inner + quote : inner;
}

/** One word of a script, quoted for that shell. */
export function quoteWord(word: string, shell: Shell): string {
  if (/^[\w./:-]+$/.test(word)) return word;
  return `'${shell === 'fish' ? word.replace(/['\\]/g, '\\$&') : word.replaceAll("'", "'\\''")}'`;
}
