import type { Io } from '@org/goutil/internal/terminal';
import type { Route } from '../run/route.js';
import { type Candidate, findOffer, type Offer } from './candidates.js';
import { quoteForBash, type Shell, splitShellLine } from './shell-words.js';

/** What a script sends when Tab is pressed. */
export interface Request {
  shell: Shell;
  /** The command line up to the cursor. */
  line: string;
  /** The end of the line that bash will replace: it breaks words at `=` and `:` too. */
  replacing: string;
}

function bashLines({ line, replacing }: Request, { prefix, candidates }: Offer): string[] {
  const kept = splitShellLine(line.slice(0, line.length - replacing.length), 'bash');
  return candidates.map(({ value }) => quoteForBash((prefix + value).slice(kept.current.length), kept.quote));
}

async function describedLines(candidates: readonly Candidate[], prefix: string): Promise<string[]> {
  if (!candidates.some(({ desc }) => desc)) return candidates.map(({ value }) => prefix + value);
  const { fillVariables, plainText } = await import('@org/cflag/internal/output');
  return candidates.map(({ value, desc = '', names }) => {
    const [firstLine = ''] = (names ? plainText(fillVariables(desc, names)) : desc).split('\n');
    return prefix + value + (firstLine && `\t${firstLine.replace(/\p{Cc}/gu, ' ')}`);
  });
}

/**
 * The answer for a script. Its first line is `files` or `words`, with the `--flag=` that zsh has to skip.
 * Each other line is a word: quoted for bash, and for the others followed by a tab and its description.
 */
export async function reply(request: Request, routeOf: (words: string[]) => Route, io: Io): Promise<string> {
  const { shell, line } = request;
  const { words, current } = splitShellLine(line, shell);
  const offer = await findOffer(routeOf(words), current, io);
  const lines =
    shell === 'bash'
      ? bashLines(request, offer)
      : await describedLines(offer.candidates, shell === 'fish' ? offer.prefix : '');
  return `${[`${offer.files ? 'files' : 'words'} ${offer.prefix}`.trim(), ...lines].join('\n')}\n`;
}
